from django.urls import path

from assessments.views import board, capture, market, observations, sign_off

urlpatterns = [
    path("board/", board.today, name="today"),
    path("board/<report>/<date:on>/", board.board, name="board"),
    path("board/<report>/<date:on>/accept/", board.accept, name="accept"),
    path("board/<report>/<date:on>/sign-off/<region>/", sign_off.sign_off, name="sign-off"),
    path("markets/<series>/<date:on>/", market.market, name="market"),
    path("markets/<series>/<date:on>/send-back/", market.send_back, name="send-back"),
    path("record/", capture.capture, name="capture"),
    path("record/after/<int:pk>/", capture.capture, name="captured"),
    path("observations/", observations.listing, name="observations"),
    path("observations/<int:pk>/", observations.detail, name="observation"),
    path("observations/<int:pk>/amend/", observations.amend, name="amend"),
    path("observations/<int:pk>/withdraw/", observations.withdraw, name="withdraw"),
    path("observations/<int:pk>/void/", observations.void, name="void"),
]
