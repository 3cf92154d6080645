from celery import Celery

app = Celery("closemark")
app.config_from_object("django.conf:settings", namespace="CELERY")
app.autodiscover_tasks()
# Otherwise the web server's threads would each see a blank app of their own.
app.set_default()
