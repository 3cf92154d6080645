from django.urls import path

from audit import views

urlpatterns = [
    path("keys/", views.keys, name="keys"),
    path("keys/desk.pub", views.key_file, name="key-file"),
    path("checkpoint", views.checkpoint, name="checkpoint"),
]
