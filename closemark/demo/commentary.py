"""Invented commentary, written from the day's own figures."""

from typing import NamedTuple

from assessments.day import Day
from assessments.figures import figures_of
from common.templatetags.desk import price
from common.wording import period_name

MOVES = {"rise": "firms", "fall": "eases", "": "holds"}
CAUSES = {
    "rise": "Buyers returned for prompt cargoes after colder forecasts, and offers were pulled up.",
    "fall": "Storage is comfortable and sellers showed extra cargoes, so bids were scarce.",
    "": "Buyers and sellers kept their distance, and most waited for the next round of tenders.",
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


def _line(day: Day, code: str) -> tuple[str, str]:
    market = day.market(code)
    front = figures_of(market)[0]
    moved = f", {front.change.text} on the day" if front.change.direction else ""
    return front.change.direction, (
        f"{market.series.label} stood at ${price(front.value.value)}/MMBtu "
        f"for {period_name(front.value.period)}{moved}."
    )
