"""Turns observations into the core's rows, with what was known of their companies at the time."""

from collections.abc import Iterable, Sequence

from assessments.evidence.additions import companies_behind
from assessments.evidence.confirmations import StandingAt, Weighed
from assessments.models import Flag, Ruling
from market_data.models import Kind, Observation
from methodology.inputs import Row
from methodology.reasons import FLAG_REASONS
from sources.standing import Standings


def standings_for(observations: Iterable[Observation]) -> Standings:
    parties = (id_ for each in observations for id_ in parties_of(each) if id_ is not None)
    return Standings(set(parties))


def parties_of(observation: Observation) -> tuple[int | None, ...]:
    return (
        observation.buyer_id,
        observation.seller_id,
        observation.source_id,
        *companies_behind(observation),
    )


def row_of(
    observation: Observation,
    standing: StandingAt,
    rulings: Sequence[Ruling] = (),
    weighed: Sequence[Weighed] = (),
    flags: Sequence[Flag] = (),
) -> Row:
    """`rulings` are those on this observation, oldest first."""
    source = standing(observation.source_id, observation.time)
    buyer, seller = (
        None if party is None else standing(party, observation.time)
        for party in (observation.buyer_id, observation.seller_id)
    )
    quoting = {Kind.BID.value: buyer, Kind.OFFER.value: seller}.get(observation.kind) or source
    by_broker = source.verified and source.type == "broker"
    confirmed = by_broker if observation.confirmed is None else observation.confirmed
    affiliated = bool(buyer and seller and buyer.group == seller.group)
    return Row(
        id=observation.pk,
        revision=observation.revision,
        kind=observation.kind,  # type: ignore[arg-type]
        period=observation.period or None,
        delivery_start=observation.delivery_start,
        delivery_end=observation.delivery_end,
        price=observation.price,
        unit=observation.unit,
        dollar_price=observation.dollar_price,
        basis=observation.basis or None,
        volume=observation.volume,
        volume_unit=observation.volume_unit or None,
        port=observation.port or None,
        source=source.key,
        buyer=buyer.key if buyer else None,
        seller=seller.key if seller else None,
        source_type=source.type or None,
        source_group=source.group,
        verified=source.verified,
        affiliated=affiliated or any(each.affiliated for each in weighed),
        disregarded=observation.is_quote and quoting.quotes_disregarded,
        confirmed=confirmed or any(each.route for each in weighed),
        mismatch=any(each.contradicts for each in weighed),
        firm=by_broker if observation.firm is None else observation.firm,
        time=observation.time,
        received=observation.received,
        withdrawn=observation.withdrawn,
        adjustment=observation.adjustment,
        adjusted_for=observation.adjusted_for or None,
        flags=tuple(sorted({*observation.flags, *(flag.word for flag in flags)})),
        charter_days=observation.charter_days,
        built=observation.built,
        wobbe=observation.wobbe,
        admitted=_admitted(observation, rulings, causes_of(weighed, flags)),
        ruled_out=bool(rulings) and not rulings[-1].admitted,
    )


def causes_of(weighed: Sequence[Weighed], flags: Sequence[Flag]) -> dict[str, str | None]:
    """Each raised flag and differing report, with the screening reason that it gives."""
    causes = {f"flag-{flag.pk}": FLAG_REASONS[flag.word] for flag in flags}
    for each in weighed:
        if each.contradicts and (report := each.confirmation.report):
            causes[f"report-{report.pk}-{report.revision}"] = "mismatch"
    return causes


def _admitted(
    observation: Observation, rulings: Sequence[Ruling], causes: dict[str, str | None]
) -> tuple[str, ...]:
    """An amendment or a fresh cause undoes an admission. Neither ever lifts an exclusion."""
    reasons = {
        reason
        for ruling in rulings
        if ruling.admitted and ruling.revision == observation.revision
        for reason in ruling.reasons
        if all(cause in ruling.causes for cause in causes if causes[cause] == reason)
    }
    return tuple(sorted(reasons))
