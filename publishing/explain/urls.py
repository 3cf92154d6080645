from django.urls import path

from publishing.explain import views

urlpatterns = [path("why/<series>/<date:on>/", views.why, name="why")]
