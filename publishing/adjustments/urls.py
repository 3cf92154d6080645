from django.urls import path

from publishing.adjustments import views

urlpatterns = [
    path("contracts/adjustments/", views.listing, name="adjustments"),
    path("contracts/adjustments/add/", views.poll, name="record-poll"),
    path("contracts/adjustments/<int:pk>/", views.detail, name="adjustment"),
]
