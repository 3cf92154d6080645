"""Finds the prices that a pack covers, and all that they were worked out from."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date
from typing import Any

from django.db.models import Q

from assessments.models import Signature
from catalogue.book import Catalogue
from catalogue.definitions import Assessed
from common.refusals import Refusal
from compliance.packs.layout import Published
from market_data.models import Origin, Price
from publishing.explain import lineage
from publishing.explain.frozen import FrozenEdition, Provenance, stored_digits
from publishing.models import Correction


@dataclass
class Gathered:
    prices: list[Price] = field(default_factory=list)  # imported and reference ones too
    published: list[Published] = field(default_factory=list)
    signatures: dict[int, Signature] = field(default_factory=dict)
    corrections: dict[int, Correction] = field(default_factory=dict)
    # By catalogue version, then series: its definition and the first date that it covers here.
    methodology: dict[int, dict[str, dict[str, Any]]] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)
    units: dict[str, str] = field(default_factory=dict)

    @property
    def editions(self) -> list[int]:
        return sorted({each.edition for each in self.published})


def gather(series: str, start: date, end: date) -> Gathered:
    """Latest date first, since a component is never later than the price that reads it."""
    waiting: dict[date, set[Price]] = defaultdict(set)
    for price in Price.objects.filter(series=series, date__range=(start, end)):
        waiting[price.date].add(price)
    found, provenance = Gathered(), Provenance()
    seen: set[Price] = set()
    while waiting:
        for price in waiting.pop(max(waiting)) - seen:
            seen.add(price)
            for component in _add(price, provenance.of(price), found):
                waiting[component.date].add(component)
    found.prices = sorted(seen, key=lambda p: (p.series != series, p.series, p.date, p.sequence))
    found.published.sort(key=lambda each: (each.edition, each.sequence))
    _add_corrections(found)
    return found


def _add(price: Price, frozen: FrozenEdition | None, found: Gathered) -> list[Price]:
    """Returns its components."""
    if frozen is None:
        if price.origin == Origin.PUBLISHED:
            raise Refusal(f"No edition accounts for {price}. Run: closemark replay")
        return []
    edition = frozen.edition
    signature = edition.signatures.get(price.series)
    if signature and signature not in found.signatures:
        found.signatures[signature] = Signature.objects.get(pk=signature)
    corrections = frozen.corrections_to(price.series)
    found.corrections |= {each.pk: each for each in corrections}
    found.published.append(
        Published(
            sequence=price.sequence,
            series=price.series,
            date=price.date,
            period=price.period,
            revision=price.revision,
            digits=stored_digits(price),
            edition=edition.pk,
            signature=signature,
            corrections=[each.pk for each in corrections],
        )
    )
    if edition.correction:
        found.corrections[edition.correction.pk] = edition.correction
    _add_definition(price, frozen.catalogue, found)
    if signature or not (result := frozen.result(price.series, price.period)):
        return []
    components = lineage.components_through(result, frozen)
    return list(lineage.stored_prices(components, Q(), frozen).values())


def _add_definition(price: Price, catalogue: Catalogue, found: Gathered) -> None:
    series = catalogue.series[price.series]
    found.names.setdefault(series.code, series.name)
    found.units.setdefault(series.code, series.unit)
    entry: dict[str, Any] = {"first_date": price.date, "series": series}
    if isinstance(series, Assessed):
        entry["region"] = catalogue.regions[series.region]
    found.methodology.setdefault(catalogue.version, {})[series.code] = entry


def _add_corrections(found: Gathered) -> None:
    """Also those that changed only words, and so gave no price a new revision."""
    covered = {(price.series, price.date) for price in found.prices}
    made = Correction.objects.filter(state=Correction.State.PUBLISHED, series__in=found.names)
    found.corrections |= {each.pk: each for each in made if (each.series, each.date) in covered}
