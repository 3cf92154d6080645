from zoneinfo import ZoneInfo

from django.urls import reverse

from assessments.market import Market
from common.charts import Chart, Point, Trace
from common.wording import period_name
from market_data.models import Observation
from methodology.numbers import plain

SHAPES = {"deal": "circle", "bid": "up", "offer": "down", "view": "square", "spread": "square"}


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
            title=f"{row.kind.capitalize()} {row.id} at {plain(row.price)}, {screened.status}",
            link=reverse("flag", args=[market.date, row.id]),
            hollow=screened.status != "counted" and row.id != observation.pk,
        )
        (this if row.id == observation.pk else others.setdefault(row.kind, [])).append(point)
    traces = [Trace(str(observation), tuple(this), kind="marks", shape="diamond")]
    traces += [
        Trace(f"{kind.capitalize()}s", tuple(others[kind]), kind="marks", shape=shape)  # type: ignore[arg-type]
        for kind, shape in SHAPES.items()
        if kind in others
    ]
    times = (min(row.time for row in market.inputs.rows), market.inputs.window.closes_at)
    for value in market.outcome.proposals:
        if value.period in periods and value.value is not None:
            level = tuple(Point(time.astimezone(zone).isoformat(), value.value) for time in times)
            traces.append(Trace(f"Proposal, {period_name(value.period)}", level, shape="cross"))
    title = f"{observation} against the other evidence"
    return Chart(title, tuple(traces), axis="time", unit=market.series.unit)
