from django.urls import path

from compliance.views import audit, training

urlpatterns = [
    path("training/", training.overview, name="training"),
    path("training/record/", training.record, name="record-training"),
    path("training/<int:pk>/end/", training.end, name="end-training"),
    path("audit/", audit.trail, name="audit"),
    path("audit/export/", audit.export, name="audit-export"),
    path("audit/<int:sequence>/", audit.entry, name="audit-entry"),
]
