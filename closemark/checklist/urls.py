from django.urls import path

from closemark.checklist import views

urlpatterns = [
    path("checklist/", views.checklist, name="checklist"),
    path("checklist/reports/", views.choose_reports, name="choose-reports"),
    path("checklist/references/", views.needed_references, name="needed-references"),
    path("checklist/assumptions/", views.accept_assumptions, name="accept-assumptions"),
]
