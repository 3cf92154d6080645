"""Remembers how each provider's files are read."""

from common.canonical import digest
from market_data.importing.kinds import Options
from market_data.models import ImportHabit
from sources.names import fold
from tabular.matching import Outline

# Not the series: a provider has many, and a wrong one would be easy to miss.
REMEMBERED = ("sheet", "column", "date_order", "decimal_mark", "first_row")


def recall(kind: str, provider: str) -> ImportHabit | None:
    return ImportHabit.objects.filter(key=_key(kind, provider)).first()


def remember(kind: str, options: Options, found: Outline) -> None:
    if not fold(options.provider):
        return
    labels = found.labels
    habit = {
        "kind": kind,
        "provider": options.provider,
        "options": {name: getattr(options, name) for name in REMEMBERED},
        "matches": {labels[at]: name for at, name in options.matches},
    }
    ImportHabit.objects.update_or_create(key=_key(kind, options.provider), defaults=habit)


def providers() -> list[str]:
    return sorted(set(ImportHabit.objects.values_list("provider", flat=True)))


def _key(kind: str, provider: str) -> str:
    return digest([kind, fold(provider)])
