"""A market's evidence drawn against its proposals, and one row against the rest."""

from collections.abc import Iterator
from datetime import timedelta
from decimal import Decimal
from zoneinfo import ZoneInfo

from django.urls import reverse

from assessments.evidence.additions import confirmations_of
from assessments.evidence.confirmations import weigh
from assessments.evidence.rows import row_of, standings_for
from assessments.market import Market
from common.charts import Chart, Point, Trace
from common.charts.data import Shape
from common.wording import period_name
from market_data.models import Observation
from methodology.inputs import Row
from methodology.numbers import plain
from methodology.outcome import Screened
from methodology.periods import assessed_periods
from methodology.screening.steps import priced

SHAPES: dict[str, Shape] = {
    "deal": "circle",
    "bid": "up",
    "offer": "down",
    "view": "square",
    "spread": "square",
}
MOST_MARKS = 200  # the latest. The table of evidence has them all
SHORTEST_LEVEL = timedelta(hours=1)  # or a row just heard would shrink the proposal to a dot


def day_against_the_proposal(market: Market) -> list[Chart]:
    """One for each period that has a priced row."""
    zone = ZoneInfo(market.region.close.zone)
    rows = sorted(
        zip(market.inputs.rows, market.outcome.rows, strict=True), key=lambda pair: pair[0].time
    )
    charts = []
    for proposal, value in zip(market.outcome.proposals, market.outcome.values, strict=True):
        own = [
            (row, screened)
            for row, screened in rows
            if screened.price is not None and proposal.period in screened.periods
        ][-MOST_MARKS:]
        if not own:
            continue
        end = max(own[-1][0].time, market.inputs.window.closes_at)
        times = (min(own[0][0].time, end - SHORTEST_LEVEL), end)
        ends = [time.astimezone(zone).isoformat() for time in times]
        traces = [_level("Proposal", proposal.value, ends, "cross"), *_marks(own, zone)]
        if value.moved:
            traces.append(_level("Reporter's value", value.value, ends, "diamond"))
        name = period_name(proposal.period)
        charts.append(Chart(name, tuple(traces), axis="time", unit=market.series.unit))
    return charts


def _level(name: str, value: Decimal | None, ends: list[str], shape: Shape) -> Trace:
    title = f"{name} {'n/a' if value is None else plain(value)}"
    return Trace(title, tuple(Point(end, value, title) for end in ends), shape=shape)


def _marks(rows: list[tuple[Row, Screened]], zone: ZoneInfo) -> Iterator[Trace]:
    for kind, shape in SHAPES.items():
        points = tuple(
            Point(
                row.time.astimezone(zone).isoformat(),
                screened.price,
                title=_title(row, screened),
                hollow=screened.status != "counted",
            )
            for row, screened in rows
            if row.kind == kind
        )
        if points or kind in ("deal", "bid", "offer"):  # so each keeps its colour on every chart
            yield Trace(f"{kind.capitalize()}s", points, kind="marks", shape=shape)


def _title(row: Row, screened: Screened) -> str:
    return f"{row.kind.capitalize()} {row.id} at {plain(row.price)}, {screened.status}"


def row_against_the_day(observation: Observation, market: Market) -> Chart:
    """Normalised prices of the row's own periods, or of all if it is in none."""
    zone = ZoneInfo(market.region.close.zone)
    periods = set(market.screened(observation).periods)
    this: list[Point] = []
    others: dict[str, list[Point]] = {}
    for row, screened in zip(market.inputs.rows, market.outcome.rows, strict=True):
        if screened.price is None or (periods and periods.isdisjoint(screened.periods)):
            continue
        point = Point(
            row.time.astimezone(zone).isoformat(),
            screened.price,
            title=_title(row, screened),
            link=reverse("flag", args=[market.date, row.id]),
            hollow=screened.status != "counted" and row.id != observation.pk,
        )
        (this if row.id == observation.pk else others.setdefault(row.kind, [])).append(point)
    traces = [Trace(str(observation), tuple(this), kind="marks", shape="diamond")]
    traces += [
        Trace(f"{kind.capitalize()}s", tuple(others[kind]), kind="marks", shape=shape)
        for kind, shape in SHAPES.items()
        if kind in others
    ]
    if differing := tuple(_differing(observation, market, zone)):
        traces.append(Trace("Differing reports", differing, kind="marks", shape="square"))
    times = (min(row.time for row in market.inputs.rows), market.inputs.window.closes_at)
    for value in market.outcome.proposals:
        if value.period in periods and value.value is not None:
            level = tuple(Point(time.astimezone(zone).isoformat(), value.value) for time in times)
            traces.append(Trace(f"Proposal, {period_name(value.period)}", level, shape="cross"))
    title = f"{observation} against the other evidence"
    return Chart(title, tuple(traces), axis="time", unit=market.series.unit)


def _differing(deal: Observation, market: Market, zone: ZoneInfo) -> Iterator[Point]:
    """An attached report is no row of the market, so it is normalised here."""
    if not confirmations_of(deal):
        return
    standing = standings_for([deal]).at
    periods = assessed_periods(market.inputs.rules, market.date)
    for each in weigh(deal, standing, market.window.cut_off):
        if each.contradicts and (report := each.confirmation.report):
            row = row_of(report, standing)
            price = priced(row, periods, market.inputs, {}, partly=False).normal
            if price is not None:
                yield Point(
                    report.time.astimezone(zone).isoformat(),
                    price,
                    title=f"{report} at {plain(report.price)}, differing",
                    link=reverse("observation", args=[report.pk]),
                )
