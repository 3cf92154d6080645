from django.urls import path

from reminders import views

urlpatterns = [
    path("reminders/", views.listing, name="reminders"),
    path("reminders/<int:pk>/dismiss/", views.dismiss, name="dismiss-reminder"),
]
