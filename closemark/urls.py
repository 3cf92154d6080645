from django.urls import include, path

from closemark import views

urlpatterns = [
    path("", views.home, name="home"),
    path("healthz", views.health, name="health"),
    path("", include("accounts.urls")),
    path("", include("sources.urls")),
    path("", include("compliance.urls")),
]
