"""Says who provided the reference prices that a table prints."""

from collections.abc import Collection, Iterable

from assessments.prices.quotations import Quotation
from market_data.prices import current


def sources_note(read: Collection[Quotation]) -> str:
    converted = dict.fromkeys(each.series.label for each in read if each.rates)
    note = f"Converted on the currency curve: {', '.join(converted)}." if converted else ""
    return f"{note} {credit_for(read)}".strip()


def credit_for(quotations: Iterable[Quotation]) -> str:
    return credit_to(providers_of(quotations))


def credit_to(providers: Iterable[str]) -> str:
    names = ", ".join(sorted(set(providers) - {""}))
    return f"Provided by {names.removesuffix('.')}." if names else ""


def providers_of(quotations: Iterable[Quotation]) -> set[str]:
    """Whoever was named when each price was imported, or else its series' usual provider."""
    shown = {(q.series.code, q.period, q.date): q for q in quotations if q.value is not None}
    codes, dates = {code for code, _, _ in shown}, {day for _, _, day in shown}
    stored = current().filter(series__in=codes, date__in=dates)
    notes: dict[object, str] = {(each.series, each.period, each.date): each.note for each in stored}
    return {notes.get(key) or each.series.provider for key, each in shown.items()}
