from django.urls import path, re_path

from assessments.api.observations import ObservationFiles, Observations
from publishing.api import issues, prices, schema, series

urlpatterns = [
    path("api/", schema.docs, name="api-docs"),
    path("api/v1/series/", series.SeriesList.as_view(), name="api-series"),
    path("api/v1/prices/", prices.Prices.as_view(), name="api-prices"),
    path("api/v1/changes/", prices.Changes.as_view(), name="api-changes"),
    path("api/v1/issues/", issues.Issues.as_view(), name="api-issues"),
    path(
        "api/v1/issues/<report>/<date:on>/r<int:revision>.<extension>",
        issues.File.as_view(),
        name="api-file",
    ),
    path("api/v1/observations/", Observations.as_view(), name="api-observations"),
    path("api/v1/observations/files/", ObservationFiles.as_view(), name="api-observation-files"),
    path("api/v1/schema/", schema.Schema.as_view(), name="api-schema"),
    re_path(r"^api/v1/[\s\S]*", schema.Unknown.as_view(), name="api-unknown"),
]
