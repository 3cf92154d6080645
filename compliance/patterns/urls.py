from django.urls import path

from compliance.patterns.views import findings, reviewing, track_records

urlpatterns = [
    path("patterns/", findings.overview, name="patterns"),
    path("patterns/reviews/", reviewing.listing, name="pattern-reviews"),
    path("patterns/reviews/add/", reviewing.record, name="review-patterns"),
    path("patterns/reviews/<int:pk>/", reviewing.detail, name="pattern-review"),
    path("patterns/<check>/by/<by>/", findings.table, name="pattern-table"),
    path("patterns/<check>/by/<by>/<subject>/", findings.rows, name="pattern-rows"),
    path("sources/records/", track_records.listing, name="track-records"),
    path("sources/<int:pk>/record/", track_records.panel, name="track-record"),
]
