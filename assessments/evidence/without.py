"""What the proposals would have been without some of the evidence."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from functools import cache

from msgspec.structs import replace

from assessments.evidence.additions import confirmations_of
from assessments.evidence.confirmations import StandingAt, weigh
from assessments.evidence.rows import standings_for
from assessments.market import Market
from common.wording import Change, change
from methodology.assess import assess
from methodology.inputs import Row
from methodology.outcome import Value
from sources.models import Company


@dataclass(frozen=True)
class Effect:
    value: Value
    proposal: Value
    change: Change

    @property
    def matters(self) -> bool:
        one, other = self.value, self.proposal
        return (one.value, one.low, one.high) != (other.value, other.low, other.high)


@dataclass(frozen=True)
class LeftOut:
    """One company, with its affiliates, taken out of one market."""

    market: Market
    companies: list[Company]
    counted: int
    effects: list[Effect]

    @property
    def moved(self) -> list[Effect]:
        return [effect for effect in self.effects if effect.matters]

    @property
    def share(self) -> str:
        total = len(self.market.counted)
        return f"{self.counted} of {total} ({self.counted / total:.0%})" if total else "none"


def proposals_without(market: Market, rows: Collection[int]) -> tuple[Value, ...]:
    kept = tuple(row for row in market.inputs.rows if row.id not in rows)
    return assess(replace(market.inputs, rows=kept, decisions={})).proposals


def _without_source(market: Market, rows: list[Row], standing: StandingAt) -> tuple[Value, ...]:
    """A deal that an independent source also reported survives, as that source's."""
    gone = {row.id: _second_source(market, row, standing) for row in rows}
    kept = tuple(filter(None, (gone.get(row.id, row) for row in market.inputs.rows)))
    return assess(replace(market.inputs, rows=kept, decisions={})).proposals


def _second_source(market: Market, row: Row, standing: StandingAt) -> Row | None:
    deal = market.observations.get(row.id)
    for each in weigh(deal, standing, market.window.cut_off) if deal else ():
        if (report := each.confirmation.report) and not (each.obstacle or each.contradicts):
            other = standing(report.source_id, row.time)
            if other.group != (row.source_group or row.source):
                return replace(
                    row, source=other.key, source_group=other.group, source_type=other.type or None
                )
    return None


def each_source_left_out(market: Market) -> list[LeftOut]:
    """The largest first. A published market's inputs are the frozen ones, ownership and all."""
    return _left_out([(market, rows) for rows in _by_group(market)])


def reliances(markets: Iterable[Market]) -> list[LeftOut]:
    return _left_out([(each, _by_group(each)[0]) for each in markets if each.relies_on_one_source])


def _by_group(market: Market) -> list[list[Row]]:
    groups: dict[str, list[Row]] = {}
    for row in market.inputs.rows:
        groups.setdefault(row.source_group or row.source, []).append(row)
    return sorted(groups.values(), key=lambda rows: -_counted(market, rows))


def _counted(market: Market, rows: list[Row]) -> int:
    return sum(row.id in market.counted for row in rows)


def _left_out(groups: list[tuple[Market, list[Row]]]) -> list[LeftOut]:
    companies = Company.objects.in_bulk({int(row.source) for _, rows in groups for row in rows})
    seen = [each for market, _ in groups for each in market.observations.values()]
    # Read only if a deal turns out to have a second report.
    standings = cache(lambda: standings_for(filter(confirmations_of, seen)))
    found = []
    for market, rows in groups:
        values = _without_source(market, rows, lambda pk, when: standings().at(pk, when))
        effects = [
            Effect(value, proposal, change(value.value, proposal.value))
            for value, proposal in zip(values, market.outcome.proposals, strict=True)
        ]
        sources = [companies[pk] for pk in sorted({int(row.source) for row in rows})]
        found.append(LeftOut(market, sources, _counted(market, rows), effects))
    return found
