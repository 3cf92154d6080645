"""Finds the signed assessments that leaned on a corrected price."""

from collections.abc import Iterator
from datetime import date, datetime
from functools import lru_cache
from typing import NamedTuple

import msgspec
from django.db.models import Q
from msgspec.structs import replace

from assessments.models import Assessment, Signature
from assessments.signatures import inputs_of
from catalogue.book import Catalogue
from catalogue.selectors import catalogue_on
from common.templatetags.desk import price as price_text
from common.wording import period_name
from market_data.models import Price
from methodology.assess import assess
from methodology.inputs import Inputs
from publishing.corrections.preview import Change, Preview
from publishing.corrections.readings import revised_curves, revised_readings
from publishing.models import Correction

# Each field of an assessment's inputs that can hold another price, as an editor would say it.
READ_AS = {
    "previous": "its previous value",
    "last": "its previous value",
    "related": "its related market",
    "related_previous": "the differential to its related market",
    "freight": "the freight to its related market",
    "bases": "a basis",
    "bases_today": "a basis",
    "curves": "an exchange rate",
    "previous_curves": "an exchange rate",
}


class Leaning(NamedTuple):
    series: str
    name: str
    date: date
    published: bool
    how: str


def leaning_on(preview: Preview) -> Iterator[Leaning]:
    changes = _changes_of(preview)
    if not changes:
        return
    dates = {change.after.date for change in changes}
    read = Q(date__in=dates)
    for on in dates:
        read |= Q(signature__inputs__contains=f'"date":"{on}"')
    signed = Assessment.objects.filter(read, date__gte=min(dates)).select_related("signature")
    earlier = lru_cache(maxsize=4)(_corrected_since)  # a region is signed at one moment
    for assessment in signed.order_by("date", "series").iterator(chunk_size=100):
        if signature := assessment.signature:
            catalogue = catalogue_on(signature.date, version=signature.catalogue_version)
            if how := _how(signature, catalogue, changes, earlier(signature.signed_at)):
                name = catalogue.series[signature.series].name
                yield Leaning(signature.series, name, signature.date, assessment.published, how)


def _changes_of(preview: Preview) -> list[Change]:
    return [*preview.references, *preview.prices]


def _corrected_since(moment: datetime) -> list[Change]:
    out = Correction.objects.filter(state=Correction.State.PUBLISHED, published_at__gte=moment)
    previews = out.order_by("published_at", "pk").values_list("preview", flat=True)
    decoded = (msgspec.json.decode(each, type=Preview) for each in previews)
    return [change for preview in decoded for change in _changes_of(preview)]


def _how(
    signature: Signature, catalogue: Catalogue, changes: list[Change], earlier: list[Change]
) -> str:
    """Having a price to hand is not leaning on it: the workings must differ without it.

    `earlier` were corrected after it was signed, and what it would have been allows for them too.
    """
    signed = replace(inputs_of(signature), decisions={})
    inputs = _with_all(signed, earlier, catalogue)
    revised = _with_all(inputs, changes, catalogue)
    netback = _netback_moved(inputs, catalogue, changes)
    if revised == inputs and not netback:
        return ""
    outcome, sentences = assess(inputs), []
    if netback and assess(replace(inputs, netbacks={})) != outcome:
        sentences.append(f"It fell back on the netback from {inputs.netback_from}.")
    if (instead := assess(revised)) != outcome:
        ways = (
            way for name, way in READ_AS.items() if getattr(inputs, name) != getattr(revised, name)
        )
        sentences.append(f"It read the old price as {' and '.join(dict.fromkeys(ways))}.")
        sentences += [
            f"{period_name(new.period)} would have been proposed at {price_text(new.value)}, "
            f"not {price_text(old.value)}."
            for old, new in zip(assess(signed).proposals, instead.proposals, strict=True)
            if old.value != new.value
        ]
    return " ".join(sentences)


def _with_all(inputs: Inputs, changes: list[Change], catalogue: Catalogue) -> Inputs:
    for change in changes:
        inputs = _with(inputs, change, catalogue)
    return inputs


def _with(inputs: Inputs, change: Change, catalogue: Catalogue) -> Inputs:
    price = change.after
    fields: dict[str, object] = {}
    owners = {"previous": inputs.series, "last": inputs.series}
    related = dict.fromkeys(("related", "related_previous"), inputs.rules.related or "")
    for name, code in (owners | related).items():
        if code == price.series:
            # An n/a that should have had a value would have been read beside its neighbours.
            readings = getattr(inputs, name)
            beside = (each.unit for each in readings.values() if each.date == price.date)
            fields[name] = revised_readings(readings, price, unit=next(beside, None))
    basis = f"{price.series}:{price.period}".rstrip(":")
    for name in ("bases", "bases_today"):
        if basis in getattr(inputs, name):
            fields[name] = revised_readings(getattr(inputs, name), price, label=basis)
    if inputs.freight and inputs.rules.related_freight == price.series:
        fields["freight"] = revised_readings({price.period: inputs.freight}, price).get(
            price.period
        )
    for name in ("curves", "previous_curves"):
        if curves := getattr(inputs, name):
            fields[name] = revised_curves(curves, price, catalogue.exchange_rates)
    return replace(inputs, **fields) if fields else inputs


def _netback_moved(inputs: Inputs, catalogue: Catalogue, changes: list[Change]) -> bool:
    """The route that it took has moved, or another has overtaken it."""
    netback = catalogue.assessed[inputs.series].netback
    taken = next((reading.value for reading in inputs.netbacks.values()), None)
    if netback is None or taken is None:
        return False
    today = [each for each in changes if each.after.date == inputs.date]
    routes = [each for each in today if each.after.series in netback.of]
    published = Price.objects.filter(series__in=netback.of, date=inputs.date)
    if not published.exists():
        return any(each.after.series in inputs.netback_rests_on for each in changes)
    return any(
        each.before.value == taken or each.after.value is None or each.after.value > taken
        for each in routes
    )
