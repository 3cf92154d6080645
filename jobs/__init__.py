"""The outbox: work that is stored with its cause, and done by Celery."""
