from django.urls import URLPattern, URLResolver, include, path, re_path

from compliance.views import (
    complaints,
    declarations,
    deputies,
    escalations,
    home,
    policy,
    public,
    spot_checks,
    trail,
    training,
)

REFERENCE = r"(?P<reference>[A-Z0-9-]+)"

casework: list[URLPattern | URLResolver] = [
    path("", home.home, name="compliance"),
    path("policy/", policy.edit, name="compliance-policy"),
    path("escalations/", escalations.listing, name="escalations"),
    path("escalations/raise/", escalations.raise_one, name="raise-escalation"),
    re_path(rf"^escalations/{REFERENCE}/$", escalations.detail, name="escalation"),
    path("complaints/", complaints.listing, name="complaints"),
    re_path(rf"^complaints/{REFERENCE}/$", complaints.detail, name="complaint"),
    path("deputies/", deputies.overview, name="deputies"),
    path("deputies/name/", deputies.name, name="name-deputy"),
    path("declarations/", declarations.listing, name="declarations"),
    path("declarations/<int:pk>/", declarations.detail, name="declaration"),
    path("spot-checks/", spot_checks.listing, name="spot-checks"),
    path("spot-checks/draw/", spot_checks.draw, name="draw-spot-checks"),
    path("spot-checks/<int:pk>/", spot_checks.detail, name="spot-check"),
    path("", include("compliance.packs.urls")),
]

urlpatterns = [
    path("compliance/", include(casework)),
    path("complain/", public.complain, name="complain"),
    path("complain/received/", public.received, name="complaint-received"),
    path("training/", training.overview, name="training"),
    path("training/record/", training.record, name="record-training"),
    path("training/<int:pk>/end/", training.end, name="end-training"),
    path("audit/", trail.trail, name="audit"),
    path("audit/export/", trail.export, name="audit-export"),
    path("audit/<int:sequence>/", trail.entry, name="audit-entry"),
    path("", include("compliance.patterns.urls")),
]
