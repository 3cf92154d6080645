"""What each confirmation is worth to its deal, given who supplied it and when."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime

from assessments.evidence.additions import companies_behind, confirmations_of, load_additions
from assessments.evidence.comparison import Detail, compare
from assessments.models import Confirmation
from market_data.models import Observation
from sources.models import Office
from sources.standing import Standing, Standings

StandingAt = Callable[[int, datetime], Standing]


@dataclass(frozen=True)
class Weighed:
    confirmation: Confirmation
    details: Sequence[Detail] = ()
    obstacle: str = ""  # why it is set aside, and so neither confirms nor contradicts
    route: str = ""  # by which it confirms the deal, if it does
    affiliated: bool = False  # it shows that the buyer and the seller share a parent

    @property
    def differences(self) -> list[str]:
        return [detail.name.lower() for detail in self.details if not detail.agree]

    @property
    def contradicts(self) -> bool:
        return bool(self.differences) and not self.obstacle


def weigh(deal: Observation, standing: StandingAt, cut_off: datetime) -> list[Weighed]:
    return [_weigh(deal, each, standing, cut_off) for each in confirmations_of(deal)]


def weigh_alone(deal: Observation, cut_off: datetime) -> list[Weighed]:
    load_additions([deal])
    ids = {deal.buyer_id, deal.seller_id, deal.source_id, *companies_behind(deal)}
    return weigh(deal, Standings(pk for pk in ids if pk).at, cut_off)


def _weigh(
    deal: Observation, confirmation: Confirmation, standing: StandingAt, cut_off: datetime
) -> Weighed:
    report = confirmation.report
    details = compare(deal, report) if report else []
    if obstacle := _obstacle(deal, confirmation, standing, cut_off):
        return Weighed(confirmation, details, obstacle=obstacle)
    if report is None:
        return Weighed(confirmation, route="documents")
    named = (deal.buyer_id or report.buyer_id, deal.seller_id or report.seller_id)
    sides = [standing(party, deal.time) for party in named if party]
    first, second = (standing(each.source_id, deal.time) for each in (deal, report))
    affiliated = len(sides) == 2 and sides[0].group == sides[1].group
    route = _route(report, first, second, sides)
    return Weighed(confirmation, details, route=route, affiliated=affiliated)


def _obstacle(
    deal: Observation, confirmation: Confirmation, standing: StandingAt, cut_off: datetime
) -> str:
    report = confirmation.report
    company = report.source_id if report else confirmation.supplier_id
    received = report.received if report else confirmation.supplied_at
    assert company and received
    if confirmation.retracted_at:
        return "It was taken back."
    if not confirmation.in_force:
        return "One of the two reports is void."
    if received > cut_off:
        return "It arrived after the cut-off."
    if not all(standing(company, when).verified for when in (deal.time, received)):
        return "Its company was not verified and active."
    if report and "rumour" in report.flags:
        return "It is a rumour."
    return ""


def _route(report: Observation, first: Standing, second: Standing, sides: list[Standing]) -> str:
    groups = {side.group for side in sides}
    back_office = report.submitted or (report.contact and report.contact.office == Office.BACK)
    if report.confirmed is not False:
        if second.type == "broker":
            return "an active broker"
        if back_office and (second.group in groups or second.type == "platform"):
            return "a back office"
    if first.group == second.group:
        return ""
    if {first.group, second.group} == groups:
        return "both counterparties"
    for trader, other in ((first, second), (second, first)):
        if (trader.group in groups or trader.type == "trader") and other.group not in groups:
            return "a trader and an independent source"
    return ""
