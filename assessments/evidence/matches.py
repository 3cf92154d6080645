"""Finds the deals of which a new report may be the other side."""

from datetime import timedelta

from assessments.evidence.additions import PARTIES, attachment_of, confirmations_of, load_additions
from assessments.evidence.comparison import Detail, compare
from assessments.evidence.rows import standings_for
from assessments.market import Market
from assessments.windows import Windows
from catalogue.selectors import Catalogues
from market_data.models import Kind, Observation


def matches_for(report: Observation, market: Market) -> list[tuple[Observation, list[Detail]]]:
    """From its own window and the one before, the closest first."""
    if report.kind != Kind.DEAL or report.voided_at or why_not_attach(report):
        return []
    catalogues = Catalogues()
    windows = Windows(catalogues)
    before = market.window.opens_after - timedelta(microseconds=1)
    earlier = market.window
    if market.code in catalogues.on(before.date()).assessed:  # a new series has no earlier window
        earlier = windows.of(market.series, windows.date_of(market.code, before, before))
    deals = Observation.objects.filter(
        series=report.series,
        kind=Kind.DEAL,
        voided_at=None,
        time__gt=earlier.opens_after,
        time__lte=market.window.closes_at,
    )
    others = list(deals.exclude(pk=report.pk).select_related(*PARTIES).order_by("pk"))
    load_additions(others)
    standings = standings_for(others)
    found = [
        (deal, details)
        for deal in others
        if _alike(details := compare(deal, report))
        and not why_not_attach_to(deal, standings.at(deal.source_id, deal.time).verified)
    ]
    return sorted(found, key=lambda match: sum(not detail.agree for detail in match[1]))


def _alike(details: list[Detail]) -> bool:
    """No other party is named, and two of price, delivery and the parties are the same."""
    of = {detail.name: detail for detail in details}
    buyer, seller = of["Buyer"], of["Seller"]
    shared = [of["Price"].agree, of["Delivery"].agree, buyer.shared or seller.shared]
    return buyer.agree and seller.agree and sum(shared) >= 2


def why_not_attach(report: Observation) -> str:
    if attached := attachment_of(report):
        return f"{report} is already attached to deal {attached.deal_id}."
    if any(each.in_force for each in confirmations_of(report)):
        return f"{report} has confirmations of its own. Attach the other report to it instead."
    return ""


def why_not_attach_to(deal: Observation, verified: bool) -> str:
    if attached := attachment_of(deal):
        return f"{deal} is itself attached to deal {attached.deal_id}. Confirm that one."
    if not verified or "rumour" in deal.flags:
        cause = "is a rumour" if verified else "came from a company that was not verified"
        return f"{deal} {cause}, which no confirmation cures. Record the new report by itself."
    return ""
