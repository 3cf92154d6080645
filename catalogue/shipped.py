"""Reads the catalogue that Closemark ships, from data/*.yaml.

Two short cuts keep those files small. An entry with `for_each: {name: [values]}` stands for one
entry for each combination of values, with `{name}` filled in; a value may be a mapping, read as
`{name[key]}`, which may be a list, and `except` lists codes to leave out. And a report's
`series` lists, and a formula's `of`, may hold patterns such as `lng-fob-*`.
"""

import re
from collections.abc import Iterator
from fnmatch import filter as matching
from importlib.resources import files
from itertools import product
from typing import Any

import yaml

from catalogue.definitions import KINDS
from catalogue.layers import Changes
from common.canonical import plain_data

WHOLE = re.compile(r"\{(\w+)\[(\w+)\]\}")


class Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Leaves decimals as text, so that none is ever a float."""


Loader.add_constructor("tag:yaml.org,2002:float", lambda loader, node: node.value)


def shipped_entries() -> Changes:
    entries: Changes = {kind: {} for kind in KINDS}
    thresholds: dict[str, Any] = {}
    for path in sorted((files("catalogue") / "data").iterdir(), key=lambda path: path.name):
        document = yaml.load(path.read_text(encoding="utf-8"), Loader)
        thresholds = document.get("thresholds", thresholds)
        for kind in KINDS:
            for code, entry in document.get(kind, {}).items():
                entries[kind].update(_expanded(code, entry))
    for code, entry in (*entries["series"].items(), *entries["reports"].items()):
        entry["code"] = code
    for series in entries["series"].values():
        _complete_series(series, entries["ports"], thresholds)
        for formula in filter(None, (series.get("formula"), series.get("netback"))):
            if isinstance(formula.get("of"), list):
                formula["of"] = _matched(formula["of"], list(entries["series"]))
    for name, port in entries["ports"].items():
        port["name"] = name
    for calendar in entries["calendars"].values():
        _fill_holidays(calendar)
    for report in entries["reports"].values():
        for part in (report, *report.get("tables", ())):
            for key in part.keys() & {"series", "shows"}:
                part[key] = _matched(part[key], list(entries["series"]))
    return plain_data(entries)


def _expanded(code: str, entry: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any]]]:
    template = dict(entry)
    choices, left_out = template.pop("for_each", {}), template.pop("except", ())
    for values in product(*choices.values()):
        names = dict(zip(choices, values, strict=True))
        if (filled := code.format_map(names)) not in left_out:
            yield filled, _filled(template, names)


def _filled(value: Any, names: dict[str, Any]) -> Any:
    if isinstance(value, dict):
        return {key: _filled(item, names) for key, item in value.items()}
    if isinstance(value, list):
        return [_filled(item, names) for item in value]
    if not isinstance(value, str):
        return value
    if (whole := WHOLE.fullmatch(value)) and isinstance(found := names[whole[1]][whole[2]], list):
        return _filled(found, names)
    return value.format_map(names)


def _complete_series(
    series: dict[str, Any], ports: dict[str, Any], thresholds: dict[str, Any]
) -> None:
    """Ports are listed by name. Each has no differential until an editor sets one."""
    rules = series.get("rules")
    if rules is None:
        return
    rules["unit"] = series["unit"]
    rules["thresholds"] = thresholds | rules.get("thresholds", {})
    rules["ports"] = dict.fromkeys(rules.get("ports", ()), "0")
    for name in filter(None, (rules.get("basis_port"), *rules["ports"])):
        ports.setdefault(name, {})


def _fill_holidays(calendar: dict[str, Any]) -> None:
    import holidays

    years = range(calendar["first_year"], calendar["last_year"] + 1)
    source = calendar.pop("fill_from")
    listed = getattr(holidays, source["name"])(years=years, subdiv=source.get("subdivision"))
    worked = set(source.get("but_worked", ()))
    calendar["holidays"] = {day: listed[day] for day in sorted(listed) if day not in worked}


def _matched(patterns: list[str], codes: list[str]) -> list[str]:
    found = (code for pattern in patterns for code in matching(codes, pattern) or [pattern])
    return list(dict.fromkeys(found))
