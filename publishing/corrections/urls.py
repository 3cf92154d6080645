from django.urls import path

from publishing.corrections.views import deciding, proposing

urlpatterns = [
    path("corrections/", deciding.listing, name="corrections"),
    path("corrections/<int:pk>/", deciding.detail, name="correction"),
    path("corrections/<int:pk>/decide/", deciding.decide, name="decide-correction"),
    path("corrections/<int:pk>/review/", deciding.review, name="review-knock-ons"),
    path("corrections/price/<series>/<date:on>/", proposing.price, name="correct-price"),
    path(
        "corrections/commentary/<report>/<date:on>/<int:number>/",
        proposing.story,
        name="correct-story",
    ),
]
