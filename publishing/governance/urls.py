from django.urls import path

from publishing.governance.views import back_tests, desk, public

urlpatterns = [
    path("methodology/", public.methodologies, name="methodologies"),
    path("methodology/<str:code>/", public.methodology, name="methodology"),
    path("consultations/", public.consultations, name="consultations"),
    path("consultations/<int:pk>/", public.consultation, name="consultation"),
    path("schedule/", public.schedule, name="publishing-schedule"),
    path("data-standards/", public.standards, name="data-standards"),
    path("catalogue/changes/<int:pk>/back-test/", back_tests.show, name="back-test"),
    path("catalogue/changes/<int:pk>/notice/", desk.give_notice, name="give-notice"),
    path("catalogue/consultations/<int:pk>/", desk.consultation, name="consultation-desk"),
    path("catalogue/reviews/", desk.reviews, name="methodology-reviews"),
]
