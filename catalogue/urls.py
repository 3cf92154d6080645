from django.urls import path

from catalogue.views import (
    browsing,
    calculator,
    changes,
    commodity,
    desk,
    editing,
    proposing,
    routes,
    tables,
    transfer,
)

urlpatterns = [
    path("catalogue/", browsing.entries, name="catalogue"),
    path("catalogue/assumptions/", browsing.assumptions, name="catalogue-assumptions"),
    path("catalogue/desk/", desk.describe, name="catalogue-desk"),
    path("catalogue/draft/", proposing.draft, name="catalogue-draft"),
    path("catalogue/export/", transfer.export, name="catalogue-export"),
    path("catalogue/import/", transfer.import_file, name="catalogue-import"),
    path("catalogue/new/", commodity.report, name="new-commodity"),
    path("catalogue/new/<str:code>/", commodity.series, name="new-series"),
    path("catalogue/add/<slug:kind>/", editing.add, name="catalogue-add"),
    path("catalogue/entry/<slug:kind>/<path:code>/", browsing.entry, name="catalogue-entry"),
    path("catalogue/edit/<slug:kind>/<path:code>/", editing.edit, name="catalogue-edit"),
    path("catalogue/yaml/<slug:kind>/<path:code>/", editing.edit_as_yaml, name="catalogue-yaml"),
    path("catalogue/holidays/<path:code>/<int:year>/", editing.holidays, name="catalogue-holidays"),
    path("catalogue/tables/<str:code>/", tables.tables, name="catalogue-tables"),
    path("catalogue/tables/<str:code>/<int:place>/", tables.table, name="catalogue-table"),
    path("freight/", calculator.calculator, name="freight"),
    path("freight/distances/", routes.distances, name="distances"),
    path("freight/distances/change/", routes.change_distance, name="change-distance"),
    path("freight/canals/<slug:code>/close/", routes.close_canal, name="close-canal"),
    path("freight/canals/<slug:code>/reopen/", routes.reopen_canal, name="reopen-canal"),
    path("catalogue/changes/", changes.changes, name="catalogue-changes"),
    path("catalogue/changes/<int:pk>/", changes.change, name="catalogue-change"),
]
