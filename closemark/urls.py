from django.urls import include, path

from assessments.api import Observations
from closemark import views
from publishing.api import Prices, SeriesList

urlpatterns = [
    path("", views.home, name="home"),
    path("healthz", views.health, name="health"),
    path("api/v1/observations/", Observations.as_view(), name="api-observations"),
    path("api/v1/prices/", Prices.as_view(), name="api-prices"),
    path("api/v1/series/", SeriesList.as_view(), name="api-series"),
    path("", include("accounts.urls")),
    path("", include("assessments.urls")),
    path("", include("audit.urls")),
    path("", include("catalogue.urls")),
    path("", include("compliance.urls")),
    path("", include("compliance.patterns.urls")),
    path("", include("market_data.urls")),
    path("", include("publishing.urls")),
    path("", include("assessments.contracts.urls")),
    path("", include("publishing.adjustments.urls")),
    path("", include("publishing.contract_history.urls")),
    path("", include("publishing.governance.urls")),
    path("", include("reminders.urls")),
    path("", include("sources.urls")),
]
