"""Works out every published price again, a date at a time, and holds the store to the result."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import NamedTuple

import msgspec

from assessments.models import Signature
from assessments.signatures import inputs_of
from catalogue.selectors import Catalogues
from common.refusals import REFUSALS, NotFound, Refusal
from common.terminal import progress
from market_data.models import Origin, Price
from methodology.formulas.history import PriceKey
from methodology.versions import Digits, as_text, digits_of, reassess
from publishing.explain import claims
from publishing.explain.frozen import FrozenEdition, stored_digits
from publishing.models import Edition

MOST_LISTED = 1000
# Frozen data that has been damaged can fail in any of these ways, and the rest must still run.
UNREPLAYABLE = (*REFUSALS, msgspec.MsgspecError, ArithmeticError, LookupError, ValueError)


class Difference(NamedTuple):
    kind: str  # differs, missing, unaccounted, input or unreplayable
    series: str
    date: date
    period: str
    edition: str
    detail: str

    def __str__(self) -> str:
        price = " ".join(filter(None, (self.series, str(self.date), self.period)))
        return f"{price}: {self.detail}" + (f" ({self.edition})" if self.edition else "")


@dataclass
class Replayed:
    editions: int = 0
    prices: int = 0
    difference_count: int = 0
    differences: list[Difference] = field(default_factory=list)

    def note(self, found: Iterable[Difference]) -> None:
        for difference in found:
            self.difference_count += 1
            if len(self.differences) < MOST_LISTED:
                self.differences.append(difference)


def replay(
    *, report: str | None = None, start: date | None = None, end: date | None = None
) -> Replayed:
    span = (start or date.min, end or date.max)
    if span[0] > span[1]:
        raise Refusal(f"--from {start} is after --to {end}. Swap them.")
    report = report.strip().lower() if report else None
    codes = _ever_in(report) if report else None
    published = Price.objects.filter(origin=Origin.PUBLISHED, date__range=span)
    dates = {*published.values_list("date", flat=True).distinct()}
    dates |= {*Edition.objects.filter(date__range=span).values_list("date", flat=True)}
    replayed = Replayed()
    for on in progress(sorted(dates), "Replaying dates"):
        _replay_date(_StoredDate(on, codes), report, replayed)
    return replayed


def _ever_in(report: str) -> set[str]:
    """The report's series, past and present."""
    states = Catalogues().since(date.min)
    reports = [each.reports[report] for each in states if report in each.reports]
    if not reports:
        raise NotFound(
            f"There is no report “{report}”. Choose from {', '.join(states[-1].reports)}."
        )
    return {code for each in reports for code in each.series}


class _StoredDate:
    """One date's published prices, and which of them no edition has yet accounted for."""

    def __init__(self, on: date, codes: set[str] | None) -> None:
        self.date = on
        prices = Price.objects.filter(date=on, origin=Origin.PUBLISHED).order_by("revision")
        # An edition and its prices are committed together, but may be between these two reads.
        editions = Edition.objects.filter(date=on).defer("inputs", "document").order_by("pk")
        self.editions = list(editions)
        while True:
            found = list(prices.all())
            self.editions, before = list(editions.all()), self.editions
            if self.editions == before:
                break
        self.revisions: dict[PriceKey, list[Price]] = defaultdict(list)
        for price in found:
            self.revisions[price.series, price.period].append(price)
        self.unaccounted = {each for each in found if codes is None or each.series in codes}
        self.count = len(self.unaccounted)

    def compare(self, edition: Edition, key: PriceKey, digits: Digits) -> Iterator[Difference]:
        """With the revision that went out in the edition, or else the one that then stood."""
        revisions = self.revisions.get(key, [])
        own = [each for each in revisions if each.published_at == edition.published_at]
        standing = [each for each in revisions if each.published_at < edition.published_at][-1:]
        agreeing = [each for each in (*own, *standing) if stored_digits(each) == digits]
        if new := [each for each in agreeing if each in own and each in self.unaccounted]:
            self.unaccounted.remove(new[0])
        if agreeing:
            return
        kind, stored = "missing", "it is not in the price store"
        if candidates := own or standing:
            self.unaccounted.discard(price := candidates[-1])
            kind, stored = "differs", f"revision {price.revision} is {stored_digits(price)}"
        detail = f"replay gives {digits}, but {stored}"
        yield Difference(kind, key[0], self.date, key[1], str(edition), detail)


def _replay_date(stored: _StoredDate, report: str | None, replayed: Replayed) -> None:
    for edition in stored.editions:
        frozen = FrozenEdition(edition)
        if report in (None, edition.report):
            replayed.editions += 1
            replayed.note(_replay_edition(frozen, stored))
        elif any(each.published_at == edition.published_at for each in stored.unaccounted):
            # It may have been first to publish a series that the two reports share.
            shared = {each.series for each in stored.unaccounted}
            replayed.note(each for each in _replay_edition(frozen, stored) if each.series in shared)
        vars(edition).pop("inputs", None)
    replayed.prices += stored.count
    for price in sorted(stored.unaccounted, key=lambda each: each.sequence):
        detail = f"no edition accounts for revision {price.revision}, {stored_digits(price)}"
        replayed.note(
            [Difference("unaccounted", price.series, price.date, price.period, "", detail)]
        )


def _replay_edition(frozen: FrozenEdition, stored: _StoredDate) -> Iterator[Difference]:
    edition = frozen.edition
    signatures = Signature.objects.defer("outcome").in_bulk(edition.signatures.values())
    claimed: list[claims.Claim] = []
    for code, pk in edition.signatures.items():
        work = _replay_assessed(frozen, code, signatures.get(pk), stored, claimed)
        yield from _guarded(work, edition, code)
    yield from _guarded(_replay_calculated(frozen, stored, claimed), edition, "")
    for claim, held in claims.unfounded(claimed, edition.published_at):
        detail = f"it was frozen as an input at {as_text(claim.value)}, but the store had {held}"
        yield Difference("input", claim.series, claim.date, claim.period, str(edition), detail)


def _guarded(work: Iterator[Difference], edition: Edition, code: str) -> Iterator[Difference]:
    try:
        yield from work
    except UNREPLAYABLE as error:
        detail = f"it cannot be replayed. {error if isinstance(error, REFUSALS) else repr(error)}"
        yield Difference("unreplayable", code, edition.date, "", str(edition), detail)


def _replay_assessed(
    frozen: FrozenEdition,
    code: str,
    signature: Signature | None,
    stored: _StoredDate,
    claimed: list[claims.Claim],
) -> Iterator[Difference]:
    edition = frozen.edition
    if signature is None or (signature.series, signature.date) != (code, edition.date):
        raise Refusal("Its signature is missing, or is for another series or date.")
    inputs = inputs_of(signature)
    values = frozen.corrected(code, reassess(inputs, signature.method_version).values, inputs.rules)
    for value in values:
        yield from stored.compare(edition, (code, value.period), digits_of(value))
    claimed += claims.claims_of_inputs(inputs, frozen.catalogue.exchange_rates)
    if (read := frozen.snapshot.prices.get(code)) is None:
        return
    for value in values:
        given = as_text(read[value.period].value) if value.period in read else ""
        if given != as_text(value.value):
            detail = (
                f"the formulas were given {given or 'n/a'}, but replay gives {digits_of(value)}"
            )
            yield Difference("input", code, edition.date, value.period, str(edition), detail)


def _replay_calculated(
    frozen: FrozenEdition, stored: _StoredDate, claimed: list[claims.Claim]
) -> Iterator[Difference]:
    for code, results in frozen.results.items():
        for result in results if code in frozen.series else ():
            yield from stored.compare(frozen.edition, (code, result.period), digits_of(result))
    signed = frozen.edition.signatures
    claimed += (
        claim
        for claim in claims.claims_of_snapshot(frozen.snapshot)
        if claim.series not in signed or claim.date != frozen.edition.date
    )
