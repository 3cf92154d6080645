"""A pack's records as tables, for its CSV files and its PDF."""

from collections.abc import Iterator
from typing import Any

from assessments.models import Assessment, Signature
from assessments.signatures import inputs_of, outcome_of
from compliance.packs.disguise import Named
from compliance.packs.gathering import Gathered
from market_data.models import Observation
from publishing.explain.explanation import rationales_of
from publishing.explain.lineage import Line, lines_of

Table = list[dict[str, Any]]

PRICE_COLUMNS = ("series", "date", "period", "revision", "value", "low", "high", "key", "origin")
ROW_COLUMNS = (
    "kind",
    "price",
    "unit",
    "basis",
    "volume",
    "volume_unit",
    "adjustment",
    "adjusted_for",
    "time",
    "received",
)


def tables_of(found: Gathered, sources: Named) -> dict[str, Table]:
    signatures = sorted(
        found.signatures.values(), key=lambda each: (each.series, each.date, each.pk)
    )
    tables: dict[str, Table] = {
        "prices": [_columns(each, *PRICE_COLUMNS, "published_at") for each in found.prices],
        "signatures": [_signature(each, sources) for each in signatures],
        "rationales": [row for each in signatures for row in _rationales(each, sources)],
        "observations": [],
        "rulings": [],
        "corrections": list(_corrections(found, sources)),
    }
    for signature in signatures:
        lines = lines_of(signature, inputs_of(signature), outcome_of(signature))
        tables["observations"] += _observations(signature, lines, sources)
        tables["rulings"] += _rulings(lines, sources)
    return tables


def _columns(record: object, *names: str) -> dict[str, Any]:
    return {name: getattr(record, name) for name in names}


def _signature(signature: Signature, sources: Named) -> dict[str, Any]:
    prepared = Assessment.objects.get(series=signature.series, date=signature.date)
    return {
        **_columns(signature, "id", "series", "date", "revision", "signed_at"),
        **_columns(signature, "catalogue_version", "method_version"),
        "prepared_by": prepared.prepared_by.username,
        "reviewed_by": prepared.reviewed_by.username if prepared.reviewed_by else "",
        "signed_by": signature.signed_by.username,
        "reliance_review": sources.private(signature.reliance_review),
    }


def _rationales(signature: Signature, sources: Named) -> Iterator[dict[str, Any]]:
    for period, text in sorted(rationales_of(signature).items()):
        yield _columns(signature, "series", "date") | {
            "period": period,
            "rationale": sources.public(text),
        }


def _observations(
    signature: Signature, lines: list[Line], sources: Named
) -> Iterator[dict[str, Any]]:
    rules = inputs_of(signature).rules
    stored = Observation.objects.select_related("entered_by").in_bulk(line.row.id for line in lines)
    for row, screened, _, _ in lines:
        observation = stored[row.id]
        # A back office's user name would give its company away.
        hidden = sources.hides and observation.submitted
        yield {
            **_columns(signature, "series", "date"),
            **_columns(row, "id", "revision", *ROW_COLUMNS),
            "delivery": row.period or f"{row.delivery_start}/{row.delivery_end}",
            "port": sources.port(row.port, rules),
            **{side: sources.company(getattr(row, side)) for side in ("source", "buyer", "seller")},
            "normalised_price": screened.price,
            "status": screened.status,
            "reasons": " ".join(screened.reasons),
            "entered_by": "the source" if hidden else observation.entered_by.username,
            "present_note": sources.private(observation.note),
        }


def _rulings(lines: list[Line], sources: Named) -> Iterator[dict[str, Any]]:
    for ruling in (ruling for line in lines for ruling in line.rulings):
        tests = (f"{test}: {answer}" for test, answer in sorted(ruling.second_tests.items()))
        yield {
            **_columns(ruling, "id", "series", "date", "observation_id", "ruled_at"),
            "ruling": "admitted" if ruling.admitted else "excluded",
            "on": " ".join(ruling.reasons),
            "second_tests": "; ".join(tests),
            "ruled_by": ruling.ruled_by.username,
            "reason": sources.private(ruling.reason),
        }


def _corrections(found: Gathered, sources: Named) -> Iterator[dict[str, Any]]:
    for _, each in sorted(found.corrections.items()):
        yield {
            **_columns(each, "id", "series", "date", "published_at"),
            "cause": each.get_cause_display(),
            "wording": sources.public(each.wording),
            "rationale": sources.public("\n".join(map(": ".join, each.rationales.items()))),
            "proposed_by": each.proposed_by.username,
            "approved_by": each.decided_by.username if each.decided_by else "",
        }
