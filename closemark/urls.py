from django.urls import include, path

from closemark import palette, views

handler400 = "common.error_views.bad_request"
handler500 = "common.error_views.server_error"

urlpatterns = [
    path("", views.home, name="home"),
    path("healthz", views.health, name="health"),
    path("metrics", views.metrics, name="metrics"),
    path("palette/", palette.search, name="palette"),
    path("", include("closemark.checklist.urls")),
    path("", include("publishing.api.urls")),
    path("", include("accounts.urls")),
    path("", include("assessments.urls")),
    path("", include("audit.urls")),
    path("", include("catalogue.urls")),
    path("", include("compliance.urls")),
    path("", include("market_data.urls")),
    path("", include("publishing.urls")),
    path("", include("reminders.urls")),
    path("", include("sources.urls")),
]
