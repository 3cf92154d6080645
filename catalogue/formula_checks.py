"""Whether formulas and futures agree with the rest of the catalogue."""

from collections.abc import Iterable, Iterator

from catalogue.book import Catalogue
from catalogue.calculated import listed
from catalogue.definitions import Assessed, Calculated, Series
from methodology.formulas.sheet import BaseFormula
from methodology.units import convertible


def formula_problems(catalogue: Catalogue, series: Series) -> Iterator[str]:
    return (f"{series.code} {fault}." for fault in _series_faults(catalogue, series))


def _series_faults(catalogue: Catalogue, series: Series) -> Iterator[str]:
    if isinstance(series, Calculated):
        yield from _unknown_calendars(catalogue, series.carries_on_holidays)
        yield from _formula_faults(catalogue, series, series.formula)
    elif isinstance(series, Assessed):
        if series.netback:
            yield from _formula_faults(catalogue, series, series.netback)
    elif series.futures:
        yield from _unknown_calendars(catalogue, [series.futures.calendar])


def _formula_faults(catalogue: Catalogue, series: Series, formula: BaseFormula) -> Iterator[str]:
    if faults := list(formula.faults(catalogue.freight)):
        yield from faults
        return
    yield from _unknown_calendars(catalogue, formula.calendars())
    for code in formula.reports():
        if code not in catalogue.reports:
            yield f"names an unknown report, {code}"
    codes = formula.inputs(catalogue.freight)
    if unknown := [code for code in codes if code not in catalogue.series]:
        yield from (f"reads an unknown series, {code}" for code in unknown)
        return
    inputs = {code: catalogue.series[code] for code in codes}
    for code, unit in formula.units(series.unit, catalogue.freight).items():
        if not convertible(inputs[code].unit, unit):
            yield f"cannot convert {code} from {inputs[code].unit} to {unit}"
    yield from formula.conflicts(
        listed(series),
        {code: listed(each) for code, each in inputs.items()},
        {code: each.formula for code, each in inputs.items() if isinstance(each, Calculated)},
    )


def _unknown_calendars(catalogue: Catalogue, names: Iterable[str]) -> Iterator[str]:
    for name in names:
        if name not in catalogue.calendars:
            yield f"names an unknown calendar, {name}"
