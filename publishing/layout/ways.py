"""What an issue says of its sea routes: load ports, the way used, and closed canals."""

from collections.abc import Iterable, Iterator

from catalogue.definitions import Calculated
from catalogue.layouts import Matrix
from common.wording import day_name
from market_data.services.store import NewPrice
from methodology.formulas.netbacks import Netback, ShippingCost
from publishing.draft import Draft


def route_of(code: str, draft: Draft) -> Netback | None:
    series = draft.catalogue.series.get(code)
    formula = series.formula if isinstance(series, Calculated) else None
    if isinstance(formula, ShippingCost):
        return route_of(formula.netback, draft)
    return formula if isinstance(formula, Netback) else None


def canal_marks(draft: Draft) -> dict[str, str]:
    """By the note that a price bears: the canal's initial, or its name if two share one."""
    canals = draft.catalogue.canals.values()
    initials = [canal.name[:1].lower() for canal in canals]
    return {
        canal.way_name: initial if initials.count(initial) == 1 else canal.name
        for canal, initial in zip(canals, initials, strict=True)
    }


def ways_note(layout: Matrix, shown: Iterable[NewPrice], draft: Draft) -> str:
    """The legend of a matrix's marks, and each column's load port."""
    ports = []
    for column in layout.columns:
        routes = (route_of(layout.code(row, column), draft) for row in layout.rows)
        if len(origins := {route.origin for route in routes if route}) == 1:
            ports.append(f"{origins.pop()} ({column.name})")
    used = {price.note for price in shown}
    marks = [f"{mark} {way}" for way, mark in canal_marks(draft).items() if way in used]
    legend = f"Way used: {'; '.join(marks)}; otherwise open sea." if marks else ""
    loading = f"Load ports: {', '.join(ports)}." if ports else ""
    return f"{legend.replace(' Via ', ' via ')} {loading}"


def closed_canals(draft: Draft) -> Iterator[str]:
    if not any(route_of(code, draft) for code in (*draft.prices, *draft.shown)):
        return
    for canal in draft.catalogue.canals.values():
        if canal.is_closed(draft.date):
            begun = (each for each in canal.closures if each.start <= draft.date)
            since = min(each.start for each in begun if not each.is_over(draft.date))
            yield (
                f"The {canal.name} canal has been closed since {day_name(since)}. "
                "While it is, each route takes the cheapest other way."
            )
