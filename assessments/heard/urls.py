from django.urls import path

from assessments.heard import views

urlpatterns = [
    path("heard/contacts/", views.contacts, name="heard-contacts"),
    path("heard/preview/", views.preview, name="heard-preview"),
    path("heard/chat/", views.chat, name="heard-chat"),
    path("heard/record/", views.record, name="heard-record"),
]
