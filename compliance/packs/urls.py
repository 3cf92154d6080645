from django.urls import path

from compliance.packs import views

urlpatterns = [path("evidence-pack/", views.pack, name="evidence-pack")]
