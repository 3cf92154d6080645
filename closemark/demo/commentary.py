"""Invented commentary, written from the day's own figures."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from assessments.day import Day
from assessments.figures import figures_of
from common.templatetags.desk import price
from common.wording import period_name
from market_data.services.store import NewPrice
from methodology.outcome import Value
from publishing.draft import Draft

MOVES = {"rise": "firms", "fall": "eases", "": "holds"}
CAUSES = {
    "rise": "Buyers returned for prompt cargoes after colder forecasts, and offers were pulled up.",
    "fall": "Storage is comfortable and sellers showed extra cargoes, so bids were scarce.",
    "": "Buyers and sellers kept their distance, and most waited for the next round of tenders.",
}
# For each other report: a headline, the series that it quotes, and what lay behind them.
THEMES = {
    "lng-weekly": (
        "Owners hold out on long charters",
        ("charter-long-term-atlantic", "charter-long-term-pacific"),
        "New ships are arriving faster than new plants, but owners would rather wait than fix for "
        "years at today's prompt rates. Charterers showed most interest in the Atlantic, where "
        "Gulf coast cargoes can sail to either basin.",
    ),
    "lng-survey": (
        "Asia keeps its premium over Europe",
        ("survey-des-northeast-asia", "survey-des-india", "survey-des-northwest-europe"),
        "Buyers, sellers and brokers put northeast Asia within a few cents of each other, and a "
        "confirmed deal supported their view. Europe's terminals were well supplied, so flexible "
        "Atlantic cargoes were offered east first.",
    ),
    "gas-contracts": (
        "Contract gas trails the oil market",
        ("gas-nwe-oil-indexed", "gas-algeria-spain", "gas-japan-import"),
        "These formulas average earlier months' fuel prices, so they follow oil with a lag. The "
        "German prices also move with the euro, even within a quarter.",
    ),
    "jet-weekly": (
        "Jet follows crude as airlines buy hand to mouth",
        ("jet-cif-nwe", "jet-us-gulf", "jet-fob-singapore"),
        "The ranges rest on firm bids and offers, and on confirmed cargo deals in northwest Europe "
        "and Singapore. Each was of standard size and quality, so none was normalised.",
    ),
}


class Story(NamedTuple):
    headline: str
    body: str


def asian(day: Day) -> Story:
    if not day.market("lng-des-japan").closed:  # a visitor may yet move every figure
        return Story("Asian buyers take their time", f"{CAUSES['']} All of this is invented.")
    direction, japan = _line(day, "lng-des-japan")
    _, india = _line(day, "lng-des-india")
    body = f"{japan} {CAUSES[direction]}\n\n{india} Other Asian markets mostly followed Japan."
    return Story(f"Asian LNG {MOVES[direction]}", f"{body} All of this is invented.")


def atlantic(day: Day) -> Story:
    if not day.market("lng-des-spain").closed:
        return Story("Europe tracks its hubs", "Little was offered. All of this is invented.")
    direction, spain = _line(day, "lng-des-spain")
    _, argentina = _line(day, "lng-des-argentina")
    body = f"{spain} Europe's cargoes were priced off its gas hubs.\n\n{argentina}"
    return Story(f"Europe {MOVES[direction]} with the hubs", f"{body} All of this is invented.")


def of_the_issue(draft: Draft) -> Story:
    headline, codes, background = THEMES[draft.report.code]
    lines = []
    for code in codes:
        series = draft.catalogue.series[code]
        if front := _front(draft, code):
            period, value = period_name(front[0]), price(front[1])
            lines.append(f"{series.name} stood at {value} {series.unit} for {period}.")
    return Story(headline, f"{' '.join(lines)}\n\n{background} All of this is invented.")


def _front(draft: Draft, code: str) -> tuple[str, Decimal] | None:
    """An assessed price is read from its market, which spares calculating the whole issue."""
    values: Sequence[Value | NewPrice] = ()
    if code in draft.day.series:
        values = draft.day.market(code).outcome.values
    elif code not in draft.catalogue.assessed:
        values = draft.prices.get(code, ())
    return next(((each.period, each.value) for each in values if each.value is not None), None)


def _line(day: Day, code: str) -> tuple[str, str]:
    market = day.market(code)
    front = figures_of(market)[0]
    moved = f", {front.change.text} on the day" if front.change.direction else ""
    return front.change.direction, (
        f"{market.series.label} stood at ${price(front.value.value)}/MMBtu "
        f"for {period_name(front.value.period)}{moved}."
    )
