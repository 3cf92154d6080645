"""Reads the facts of published days, in a few queries whatever the span."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from functools import cache

import msgspec
from django.db.models import F

from assessments.models import Assessment, Confirmation, Screening
from compliance.patterns.closes import Closes
from compliance.patterns.facts import Facts, Heard, Override
from methodology.outcome import Outcome
from sources.models import Company

OBSERVED = ("source", "buyer", "seller", "kind", "time", "received", "entered_by", "submitted")


def gather(start: date, end: date) -> Facts:
    heard = list(_heard(start, end))
    sources = {row.id: row.company for row in heard}
    return Facts(heard, list(_overrides(start, end, sources)))


def _heard(start: date, end: date) -> Iterator[Heard]:
    companies = Company.objects.in_bulk()
    survivor = {pk: company.survivor_id for pk, company in companies.items()}
    closes = Closes()
    close_of = cache(lambda code, on: closes.close(closes.series(code, on), on))
    confirmers = _confirmers(start, end, survivor)
    screenings = Screening.objects.filter(date__range=(start, end), series=F("observation__series"))
    columns = ("observation", "date", "series", "status", "reasons")
    rows = screenings.values_list(*columns, *(f"observation__{name}" for name in OBSERVED))
    # Issues that share a close share their rows, which count once: as they stood in the latest.
    latest = {row[0]: row for row in rows.order_by("date", "pk")}
    for pk, on, series, status, reasons, *observed in latest.values():
        source, buyer, seller, kind, time, received, entered_by, submitted = observed
        yield Heard(
            id=pk,
            date=on,
            market=series,
            company=survivor[source],
            company_type=companies[survivor[source]].type,
            reporter=None if submitted else entered_by,
            kind=kind,
            buyer=survivor.get(buyer),
            seller=survivor.get(seller),
            confirmed_by=tuple(confirmers.get(pk, ())),
            time=time,
            received=received,
            close=close_of(series, on),
            excluded_for=tuple(reasons) if status == "excluded" else (),
        )


def _confirmers(start: date, end: date, survivor: dict[int, int]) -> dict[int, list[int]]:
    """A company that confirms a deal has disclosed it."""
    standing = Confirmation.objects.filter(
        deal__screenings__date__range=(start, end), retracted_at=None, report__voided_at=None
    )
    confirmers = defaultdict(list)
    for deal, source, supplier in standing.values_list("deal", "report__source", "supplier"):
        confirmers[deal].append(survivor[source or supplier])
    return confirmers


def _overrides(start: date, end: date, sources: dict[int, int]) -> Iterator[Override]:
    published = Assessment.objects.filter(date__range=(start, end), published=True)
    decided = published.exclude(decisions={}).order_by("date", "pk")
    columns = ("pk", "date", "series", "prepared_by", "signature__outcome")
    for pk, on, series, reporter, frozen in decided.values_list(*columns):
        outcome = msgspec.json.decode(frozen, type=Outcome)
        moves = _moves(outcome)
        if net := sum(value - proposal for proposal, value in moves.values()):
            pulls = _pulls(outcome, moves, sources)
            yield Override(
                id=pk,
                date=on,
                market=series,
                reporter=reporter,
                up=net > 0,
                towards=tuple(company for company, pull in pulls.items() if pull > 0),
                away_from=tuple(company for company, pull in pulls.items() if pull < 0),
            )


def _moves(outcome: Outcome) -> dict[str, tuple[Decimal, Decimal]]:
    """The proposal and the value, for each period that the reporter moved from a figure."""
    return {
        value.period: (proposal.value, value.value)
        for proposal, value in zip(outcome.proposals, outcome.values, strict=True)
        if value.moved and not value.derived
        if proposal.value is not None and value.value is not None
    }


def _pulls(
    outcome: Outcome, moves: dict[str, tuple[Decimal, Decimal]], sources: dict[int, int]
) -> dict[int, Decimal]:
    """Above zero for a source whose counted prices lay on the side that the value moved to."""
    pulls: dict[int, Decimal] = defaultdict(Decimal)
    for row in outcome.rows:
        if row.status == "counted" and row.price is not None and row.row in sources:
            for proposal, value in (moves[period] for period in row.periods if period in moves):
                pulls[sources[row.row]] += (row.price - proposal) * (value - proposal)
    return pulls
