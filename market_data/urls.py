from django.urls import include, path

from market_data.views import awards, clearances, imports, references, tenders, vessels

pages = [
    path("", references.listing, name="references"),
    path("import/", imports.table, name="import"),
    path("import/progress/", imports.progress, name="import-progress"),
    path("series/<code>/", references.series, name="reference"),
    path("bunkers/", references.bunkers, name="bunkers"),
    path("tenders/", tenders.listing, name="tenders"),
    path("tenders/add/", tenders.add, name="add-tender"),
    path("tenders/<int:pk>/", tenders.detail, name="tender"),
    path("tenders/<int:pk>/amend/", tenders.amend, name="amend-tender"),
    path("tenders/<int:pk>/void/", tenders.void, name="void-tender"),
    path("tenders/<int:pk>/award/", awards.record, name="record-award"),
    path("awards/<int:pk>/amend/", awards.amend, name="amend-award"),
    path("awards/<int:pk>/cancel/", awards.cancel, name="cancel-award"),
    path("open-vessels/", vessels.open_for_charter, name="openings"),
    path("open-vessels/<int:pk>/edit/", vessels.edit_opening, name="edit-opening"),
    path("open-vessels/<int:pk>/end/", vessels.end_opening, name="end-opening"),
    path("fleet/", vessels.fleet, name="fleet"),
    path("fleet/add/", vessels.add, name="add-fleet-vessel"),
    path("fleet/<int:pk>/edit/", vessels.edit, name="edit-fleet-vessel"),
    path("fleet/<int:pk>/open/", vessels.add_opening, name="add-opening"),
    path("naming/deals/", clearances.deals, name="named-deals"),
    path("naming/quotes/", clearances.quotes, name="named-quotes"),
    path("naming/<int:pk>/clear/<side>/", clearances.clear, name="clear-name"),
    path("clearances/<int:pk>/take-back/", clearances.take_back, name="take-back-name"),
]

urlpatterns = [path("market-data/", include(pages))]
