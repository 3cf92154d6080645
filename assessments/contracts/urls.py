from django.urls import path

from assessments.contracts import views

urlpatterns = [
    path("contracts/formulas/", views.listing, name="contract-formulas"),
    path("contracts/formulas/<int:pk>/", views.detail, name="contract-formula"),
    path("contracts/formulas/fit/<series>/", views.fitting, name="fit-formula"),
]
