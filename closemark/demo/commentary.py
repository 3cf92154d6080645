"""Invented commentary, written from the day's own figures."""

from typing import NamedTuple

from assessments.board.figures import figures_of
from assessments.day import Day
from common.wording import amount, period_name

MOVES = {"rise": "firms", "fall": "eases", "": "holds"}
CAUSES = {
    "rise": "Buyers returned for prompt cargoes after colder forecasts, and offers were pulled up.",
    "fall": "Storage is comfortable and sellers showed extra cargoes, so bids were scarce.",
    "": "Buyers and sellers kept their distance, and most waited for the next round of tenders.",
}
# For each other report: a headline, the markets that it quotes, and what lay behind them.
THEMES: dict[str, tuple[str, dict[str, str], str]] = {
    "lng-weekly": (
        "Owners hold out on long charters",
        {
            "charter-long-term-atlantic": "Long-term hire in the Atlantic",
            "charter-long-term-pacific": "The Pacific rate",
        },
        "New ships are arriving faster than new plants, but owners would rather wait than fix for "
        "years at today's prompt rates. Charterers showed most interest in the Atlantic, where "
        "Gulf coast cargoes can sail to either basin.",
    ),
    "lng-survey": (
        "Asia keeps its premium over Europe",
        {
            "survey-des-northeast-asia": "Northeast Asia's front half-month",
            "survey-des-northwest-europe": "Northwest Europe",
        },
        "Buyers, sellers and brokers put northeast Asia within a few cents of each other, and a "
        "confirmed deal supported their view. Europe's terminals were well supplied, so flexible "
        "Atlantic cargoes were offered east first.",
    ),
    "gas-contracts": (
        "Contract gas trails the oil market",
        {},
        "These formulas average earlier months' fuel prices, so they follow oil with a lag. The "
        "German prices also move with the euro, even within a quarter.\n\nBuyers compare them with "
        "the hubs, and take the least that their contracts allow while spot gas is cheaper. "
        "Further out, each curve follows the forward prices of its fuels.",
    ),
    "jet-weekly": (
        "Jet follows crude as airlines buy hand to mouth",
        {"jet-cif-nwe": "Cargoes into northwest Europe", "jet-fob-singapore": "Singapore"},
        "The ranges rest on firm bids and offers, and on confirmed cargo deals in northwest Europe "
        "and Singapore. Europe and the United States traded at premiums to futures, which were "
        "added to the day's settlements. All were of standard size and quality.",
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


def of_the_issue(report: str, day: Day) -> Story:
    headline, quoted, background = THEMES[report]
    lines = []
    for code, name in quoted.items():
        if code in day.series:
            market = day.market(code)
            figure = amount(market.outcome.values[0].value)
            lines.append(f"{name} stood at ${figure}{market.series.unit.removeprefix('$')}.")
    paragraphs = (" ".join(lines), f"{background} All of this is invented.")
    return Story(headline, "\n\n".join(filter(None, paragraphs)))


def _line(day: Day, code: str) -> tuple[str, str]:
    market = day.market(code)
    front = figures_of(market)[0]
    moved = f", {front.change.text} on the day" if front.change.direction else ""
    return front.change.direction, (
        f"{market.series.label} stood at ${amount(front.value.value)}/MMBtu "
        f"for {period_name(front.value.period)}{moved}."
    )
