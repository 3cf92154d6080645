"""One step down from a price: the prices that it read, and the observations that it weighed."""

from collections.abc import Iterable, Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from django.db.models import Q

from assessments.models import Ruling, Signature
from market_data.models import Price
from methodology.formulas.history import split_key
from methodology.formulas.sheet import Result
from methodology.inputs import CurvePoints, Inputs, Reading, Row
from methodology.outcome import Outcome, Screened, Value
from methodology.periods import halves
from publishing.explain.frozen import FrozenEdition
from sources.models import Company


class Component(NamedTuple):
    series: str
    period: str
    reading: Reading | None  # None was missing
    role: str = ""
    private: bool = False  # it would show the terms of one observation


class Line(NamedTuple):
    row: Row
    screened: Screened
    source: str
    rulings: list[Ruling]


def components_of(result: Result, frozen: FrozenEdition) -> list[Component]:
    snapshot, found = frozen.snapshot, []
    currencies = {code: name for name, code in snapshot.exchange_rates.items()}
    for key in result.used:
        code, period, day = split_key(key)
        curves = snapshot.earlier_curves.get(day, {}) if day else snapshot.curves
        if not period and (curve := curves.get(currencies.get(code, ""))):
            found += _rates(code, curve)
            continue
        reading = snapshot.reading(key)
        if (worked := frozen.result(*key)) and worked.value is not None:
            reading = Reading(worked.value, snapshot.series[code].unit, snapshot.date)
        found.append(Component(code, period, reading))
    return found


def components_through(result: Result, frozen: FrozenEdition) -> list[Component]:
    """With those of any component that the edition worked out but did not publish."""
    found = components_of(result, frozen)
    for each in list(found):
        unpublished = not frozen.publishes(each.series)
        if unpublished and (inner := frozen.result(each.series, each.period)):
            found += components_through(inner, frozen)
    return found


def readings_of(
    value: Value, inputs: Inputs, lines: Iterable[Line], rates: Mapping[str, str]
) -> list[Component]:
    """What an assessment of one period had to hand, besides its observations."""
    found = []
    if last := inputs.previous.get(value.period) or inputs.last.get(value.period):
        found.append(Component(inputs.series, value.period, last, "Last published"))
    if (related := inputs.rules.related) and related in value.leans_on:
        for role, readings in (("Related", inputs.related), ("Before", inputs.related_previous)):
            found += [Component(related, period, each, role) for period, each in readings.items()]
    if value.leans_on and inputs.freight and inputs.rules.related_freight:
        found.append(Component(inputs.rules.related_freight, "", inputs.freight, "Freight"))
    for basis in sorted(filter(None, {inputs.basis_of(line.row) for line in lines})):
        code, _, period = basis.partition(":")
        read = dict.fromkeys(filter(None, (inputs.bases.get(basis), inputs.bases_today.get(basis))))
        found += [Component(code, period, each, "Basis", private=True) for each in read or [None]]
    for name, curve in inputs.curves.items():
        found += [each._replace(private=True) for each in _rates(rates.get(name, name), curve)]
    return found


def _rates(code: str, curve: CurvePoints) -> list[Component]:
    return [
        Component(code, point, Reading(rate, "$", curve.date), "Exchange rate")
        for point, rate in curve.rates.items()
    ]


def stored_prices(
    components: Iterable[Component], allowed: Q, frozen: FrozenEdition
) -> dict[Component, Price]:
    """The revision of each that was read, where there is one and `allowed` lets it through."""
    read = {each: each.reading for each in components if each.reading}
    prices = Price.objects.filter(
        allowed,
        series__in={each.series for each in read},
        date__in={reading.date for reading in read.values()},
    )
    stored: dict[tuple[str, str, date, Decimal | None], Price] = {}
    for price in prices.order_by("revision"):
        key = (price.series, price.period, price.date, price.value)
        if key not in stored or price.published_at <= frozen.edition.published_at:
            stored[key] = price
    return {
        each: found
        for each, reading in read.items()
        if (found := stored.get((each.series, each.period, reading.date, reading.value)))
    }


def lines_of(signature: Signature, inputs: Inputs, outcome: Outcome) -> list[Line]:
    """Each observation as it was signed, with the rulings that had been made by then."""
    rows = {row.id: row for row in inputs.rows}
    names = company_names(row.source for row in inputs.rows)
    rulings: dict[int, list[Ruling]] = {id_: [] for id_ in rows}
    made = Ruling.objects.filter(
        observation__in=rows,
        series=signature.series,
        date__range=(date.min if inputs.window.looks_back_to else signature.date, signature.date),
        ruled_at__lte=signature.signed_at,
    )
    for ruling in made.select_related("ruled_by").order_by("pk"):
        rulings[ruling.observation_id].append(ruling)
    return [
        Line(rows[each.row], each, names.get(rows[each.row].source, ""), rulings[each.row])
        for each in outcome.rows
    ]


def company_names(keys: Iterable[str]) -> dict[str, str]:
    companies = Company.objects.filter(pk__in={key for key in keys if key.isdecimal()})
    return {str(pk): name for pk, name in companies.values_list("pk", "name")}


def halves_of(month: Value, inputs: Inputs, values: Iterable[Value]) -> list[Component]:
    return [
        Component(inputs.series, each.period, Reading(each.value, inputs.rules.unit, inputs.date))
        for each in values
        if each.period in halves(month.period) and each.value is not None
    ]
