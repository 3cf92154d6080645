from django.urls import path

from publishing.corrections import proposing, views

urlpatterns = [
    path("notices/", views.notices, name="notices"),
    path("corrections/", views.listing, name="corrections"),
    path("corrections/<int:pk>/", views.detail, name="correction"),
    path("corrections/<int:pk>/decide/", views.decide, name="decide-correction"),
    path("corrections/<int:pk>/review/", views.review, name="review-knock-ons"),
    path("corrections/price/<series>/<date:on>/", proposing.price, name="correct-price"),
    path(
        "corrections/commentary/<report>/<date:on>/<int:number>/",
        proposing.story,
        name="correct-story",
    ),
]
