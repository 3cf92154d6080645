from django.urls import path

from publishing.contract_history import views

urlpatterns = [
    path("contracts/", views.listing, name="contract-prices"),
    path("contracts/prices/<series>/", views.history, name="contract-history"),
]
