from django.urls import path

from assessments.views import (
    board,
    capture,
    confirmations,
    flags,
    market,
    observations,
    rationale,
    sign_off,
    submitter,
)

urlpatterns = [
    path("board/", board.today, name="today"),
    path("board/<report>/<date:on>/", board.board, name="board"),
    path("board/<report>/<date:on>/accept/", board.accept, name="accept"),
    path("board/<report>/<date:on>/sign-off/<region>/", sign_off.sign_off, name="sign-off"),
    path("markets/<series>/", market.today, name="market-today"),
    path("markets/<series>/<date:on>/", market.market, name="market"),
    path("markets/<series>/<date:on>/send-back/", market.send_back, name="send-back"),
    path("markets/<series>/<date:on>/rationale/", rationale.edit, name="edit-rationale"),
    path("record/", capture.capture, name="capture"),
    path("record/after/<int:pk>/", capture.capture, name="captured"),
    path("observations/", observations.listing, name="observations"),
    path("observations/<int:pk>/", observations.detail, name="observation"),
    path("observations/<int:pk>/amend/", observations.amend, name="amend"),
    path("observations/<int:pk>/withdraw/", observations.withdraw, name="withdraw"),
    path("observations/<int:pk>/void/", observations.void, name="void"),
    path("observations/<int:pk>/link/", observations.link, name="link-observation"),
    path("observations/<int:pk>/flag/", flags.raise_flag, name="raise-flag"),
    path("observations/<int:pk>/attach/<int:deal_pk>/", confirmations.attach, name="attach-report"),
    path("observations/<int:pk>/documents/", confirmations.attach_document, name="attach-document"),
    path("confirmations/<int:pk>/retract/", confirmations.retract, name="retract-confirmation"),
    path("flags/", flags.queue, name="flags"),
    path("flags/<date:on>/<int:pk>/", flags.flag, name="flag"),
    path("your-deals/", submitter.deals, name="your-deals"),
]
