"""What is left to do on a date's markets, each with the page on which it is done."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from django.urls import reverse

from assessments.market import AWAITING_EDITOR, FINISHED, Market, State
from methodology.workings import counted

NAMED = 3  # any more of one kind share a line


class Task(NamedTuple):
    label: str
    text: str
    url: str
    tone: Literal["", "warn", "bad"] = ""


def by_close(markets: Iterable[Market]) -> list[list[Market]]:
    """Those still to be signed, by region, the soonest close first."""
    regions: dict[str, list[Market]] = {}
    for market in markets:
        if market.state not in FINISHED:
            regions.setdefault(market.series.region, []).append(market)
    return sorted(regions.values(), key=lambda each: last_to_close(each).window.closes_at)


def last_to_close(markets: Iterable[Market]) -> Market:
    return max(markets, key=lambda market: market.window.closes_at)


def before_the_next_close(markets: Iterable[Market]) -> list[Market]:
    """The open markets of the region that closes next."""
    regions = by_close(market for market in markets if not market.closed)
    return regions[0] if regions else []


def for_a_reporter(markets: Sequence[Market], report: str) -> list[Task]:
    regions = by_close(markets)
    tasks = [task for region in regions for task in _to_submit_again(region, report)]
    for market in before_the_next_close(markets):
        for pk in market.unchecked_bounds:
            text = f"{market.observations[pk]} sets a bound in {market.series.name}"
            tasks.append(Task("cross-check", text, reverse("observation", args=[pk]), "warn"))
    return tasks + [task for region in regions for task in _to_submit(region, report)]


def before_signing(markets: Sequence[Market], report: str) -> list[Task]:
    """All that stands between these markets and their signatures. Rulings lead."""
    regions = by_close(markets)
    tasks = [task for region in regions for task in _to_rule(region, report)]
    for region in regions:
        for step in (_to_submit_again, _to_submit, _to_sign):
            tasks += step(region, report)
    return tasks


def _to_rule(region: list[Market], report: str) -> Iterator[Task]:
    held = [(market, screened) for market in region for screened in market.held]
    if len(held) > NAMED:
        yield Task("held", _several(region, len(held), "row"), _sign_off(region, report), "bad")
        return
    for market, screened in held:
        row = market.observations[screened.row]
        url = f"{reverse('flag', args=[market.date, row.pk])}?series={market.code}"
        yield Task("held", f"{row} in {market.series.name} needs a ruling", url, "bad")


def _to_submit_again(region: list[Market], report: str) -> Iterator[Task]:
    for state in (State.SENT_BACK, State.OUTDATED):
        found = [market for market in region if market.state == state]
        if len(found) > NAMED:
            yield Task(state, _several(region, len(found)), _board(region, report), "bad")
            continue
        for market in found:
            url = reverse("market", args=[market.code, market.date])
            yield Task(state, f"{market.series.name} must be submitted again", url, "bad")


def _to_submit(region: list[Market], report: str) -> Iterator[Task]:
    if number := sum(market.state == State.PROPOSED for market in region):
        tone: Literal["", "warn"] = "warn" if last_to_close(region).closed else ""
        yield Task("to submit", _several(region, number), _board(region, report), tone)


def _to_sign(region: list[Market], report: str) -> Iterator[Task]:
    if waiting := [market for market in region if market.state in AWAITING_EDITOR]:
        text, url = _several(region, len(waiting)), _sign_off(region, report)
        if any(market.closed for market in waiting):
            yield Task("to sign", text, url, "warn")
        else:
            yield Task("to sign", f"{text}, once closed", url)


def _several(region: list[Market], number: int, noun: str = "market") -> str:
    return f"{counted(number, noun)} in {region[0].region.name}"


def _board(region: list[Market], report: str) -> str:
    return f"{reverse('board', args=[report, region[0].date])}#region-{region[0].series.region}"


def _sign_off(region: list[Market], report: str) -> str:
    return reverse("sign-off", args=[report, region[0].date, region[0].series.region])
