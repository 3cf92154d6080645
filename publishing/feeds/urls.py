from django.urls import path

from publishing.feeds import views

urlpatterns = [
    path("feeds/", views.feeds, name="feeds"),
    path("feeds/<int:pk>/revoke/", views.revoke, name="revoke-feed-login"),
    path("feeds/certificate.pem", views.certificate, name="feed-certificate"),
]
