from django.urls import path

from publishing.portal.views import home, series, settlement

urlpatterns = [
    path("portal/", home.portal, name="portal"),
    path("portal/search/", home.search, name="search"),
    path("portal/watch/", home.watch, name="watch"),
    path("portal/series/<series>/", series.history, name="series"),
    path("portal/series/<series>/curves/", series.curves, name="curves"),
    path("portal/series/<series>/spread/", series.spread, name="spread"),
    path("portal/series/<series>/average/", settlement.settlement, name="settlement"),
    path(
        "portal/series/<series>/average.csv",
        settlement.settlement,
        {"download": True},
        name="settlement-file",
    ),
]
