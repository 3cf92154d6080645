from django.urls import path

from catalogue.views import calculator, changes, routes

urlpatterns = [
    path("freight/", calculator.calculator, name="freight"),
    path("freight/distances/", routes.distances, name="distances"),
    path("freight/distances/change/", routes.change_distance, name="change-distance"),
    path("freight/canals/<slug:code>/close/", routes.close_canal, name="close-canal"),
    path("freight/canals/<slug:code>/reopen/", routes.reopen_canal, name="reopen-canal"),
    path("changes/", changes.changes, name="catalogue-changes"),
    path("changes/<int:pk>/", changes.change, name="catalogue-change"),
]
