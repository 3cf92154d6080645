"""A fit as its pages show it."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from common.charts import Chart, Point, Trace, draw
from methodology.contracts.fitting import Fit
from methodology.contracts.terms import Terms
from methodology.formulas.contract_formula import written
from methodology.numbers import round_price
from methodology.periods import month_label
from methodology.units import places


def displayed(fit: Fit, terms: Terms, unit: str) -> dict[str, Any]:
    """`terms` are the fitted ones with any adjustments, and give the residuals."""

    def points(values: Iterable[Decimal]) -> tuple[Point, ...]:
        rounded = (round_price(value, places(unit)) for value in values)
        return tuple(
            Point(each.month.isoformat(), value, title=f"{month_label(each.month)}: {value}")
            for each, value in zip(fit.samples, rounded, strict=True)
        )

    adjusted = terms != fit.terms
    lines = {"Fitted": fit.terms} | ({"Adjusted": terms} if adjusted else {})
    traces = [Trace("History", points(each.price for each in fit.samples), "marks")]
    for name, line in lines.items():
        traces.append(Trace(name, points(line.price(each.averages) for each in fit.samples)))
    misses = points(each.price - terms.price(each.averages) for each in fit.samples)
    residuals = (Trace("History less formula", misses, "bars"),)
    return {
        "fit": fit,
        "formula": written(terms),
        "adjusted": adjusted,
        "r_squared": fit.r_squared(terms),
        "line": draw(Chart("History and formula", tuple(traces), "date", unit), width=620),
        "residuals": draw(Chart("Residuals", residuals, "date", unit), width=620),
        "residual_rows": list(zip(fit.samples, misses, strict=True)),
        "term_rows": list(
            zip(
                ["Base", *(f"{fuel.series} ({fuel.structure})" for fuel in terms.fuels)],
                [fit.terms.base, *fit.terms.weights],
                [terms.base, *terms.weights],
                strict=True,
            )
        ),
    }
