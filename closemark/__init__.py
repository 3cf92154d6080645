"""Settings, URLs, the Celery app, the command line and the demo."""

from closemark.celery import app as celery_app

__all__ = ["celery_app"]
