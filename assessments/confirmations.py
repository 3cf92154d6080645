"""What each confirmation is worth to its deal, given who supplied it and when."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from django.db.models import F, Q, prefetch_related_objects

from assessments.comparison import Detail, compare
from assessments.models import Confirmation, Flag
from market_data.models import Observation
from sources.models import Office
from sources.standing import Standing, Standings

StandingAt = Callable[[int, datetime], Standing]
PARTIES = ("buyer__merged_into", "seller__merged_into", "source", "contact")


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


def load_additions(observations: Sequence[Observation]) -> None:
    """Their confirmations and raised flags, in a fixed number of queries."""
    # One that is loaded keeps its lists, as other requests may be reading them.
    by_id = {each.pk: each for each in observations if not hasattr(each, "loaded_raised_flags")}
    confirmations = _confirmations(list(by_id))
    _attach(by_id, "confirmations", confirmations, "deal")
    _attach(by_id, "confirms", confirmations, "report")
    flags = Flag.objects.filter(observation__in=list(by_id)).order_by("pk")
    _attach(by_id, "raised_flags", flags, "observation")
    confirmed = [each for each in by_id.values() if confirmations_of(each)]
    prefetch_related_objects(confirmed, *PARTIES)


def _confirmations(ids: list[int]) -> list[Confirmation]:
    found = Confirmation.objects.filter(Q(deal__in=ids) | Q(report__in=ids))
    if not found.exists():  # the usual case, which need not build the joins
        return []
    of_reports = (f"report__{party}" for party in PARTIES)
    return list(
        found.select_related("deal", *of_reports, "supplier", "added_by", "retracted_by")
        .annotate(document_name=F("document__name"))  # without loading the file
        .order_by("pk")
    )


def _attach(by_id: dict[int, Observation], relation: str, rows: Iterable[Any], field: str) -> None:
    """As `prefetch_related` would, but without making a manager for each observation."""
    found = defaultdict(list)
    for row in rows:
        found[getattr(row, f"{field}_id")].append(row)
    for pk, observation in by_id.items():
        setattr(observation, f"loaded_{relation}", found[pk])


def confirmations_of(deal: Observation) -> list[Confirmation]:
    return _loaded(deal, "confirmations")


def confirmations_by(report: Observation) -> list[Confirmation]:
    return _loaded(report, "confirms")


def flags_on(observation: Observation) -> list[Flag]:
    return _loaded(observation, "raised_flags")


def _loaded(observation: Observation, relation: str) -> list[Any]:
    """Plain lists, as a queryset for each of a day's rows would cost more than the queries."""
    loaded = getattr(observation, f"loaded_{relation}", None)
    return list(getattr(observation, relation).all()) if loaded is None else loaded


def attachment_of(report: Observation) -> Confirmation | None:
    """Where this is another report of a deal, and so no deal itself."""
    return next((each for each in confirmations_by(report) if each.in_force), None)


def companies_behind(deal: Observation) -> Iterable[int | None]:
    for each in confirmations_of(deal):
        yield each.supplier_id
        if each.report:
            yield from (each.report.buyer_id, each.report.seller_id, each.report.source_id)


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
