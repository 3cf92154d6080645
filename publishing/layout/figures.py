from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from decimal import Decimal
from typing import Literal

from catalogue.layouts import CurveChart, HistoryChart
from common.charts import Chart, Point, Trace
from common.charts.data import Axis
from common.wording import period_name
from market_data.models import Price
from market_data.services.store import NewPrice
from publishing.document import Figure
from publishing.draft import Draft
from publishing.layout.cells import chosen, front_period, prices_of


def curves(layout: CurveChart, draft: Draft) -> Iterator[Figure]:
    points = {
        code: [
            Point(period_name(price.period), price.value)
            for price in chosen(prices_of(code, draft), layout)
        ]
        for code in layout.series
    }
    if any(points.values()):
        yield _figure(layout, draft, points, "category")


def history(layout: HistoryChart, draft: Draft) -> Iterator[Figure]:
    values: dict[tuple[str, date], dict[str, Decimal | None]] = defaultdict(dict)
    since = draft.date - timedelta(layout.days)
    latest = (price for code in layout.series for price in prices_of(code, draft))
    prices: list[Price | NewPrice] = [*draft.earlier_prices(layout.series, since), *latest]
    for price in prices:
        if price.date >= since:
            values[price.series, price.date][price.period] = price.value
    points: dict[str, list[Point]] = {code: [] for code in layout.series}
    for (code, day), by_period in sorted(values.items()):
        points[code].append(Point(day.isoformat(), by_period[front_period(sorted(by_period))]))
    if len({day for _, day in values}) > 1:  # one day is no history
        yield _figure(layout, draft, points, "date")


def _figure(
    layout: CurveChart | HistoryChart, draft: Draft, points: Mapping[str, list[Point]], axis: Axis
) -> Figure:
    series = [draft.catalogue.series[code] for code in layout.series if points[code]]
    kind: Literal["step", "line"] = "step" if layout.steps else "line"
    traces = tuple(Trace(each.label, tuple(points[each.code]), kind) for each in series)
    unit = ", ".join(dict.fromkeys(each.unit for each in series))
    return Figure(chart=Chart(layout.title, traces, axis, unit), note=layout.note)
