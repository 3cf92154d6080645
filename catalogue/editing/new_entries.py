"""Turns the answers about a new commodity into whole entries."""

from decimal import Decimal
from typing import Any

from django.utils.text import slugify
from msgspec import ValidationError
from msgspec.structs import replace

from catalogue.book import Catalogue
from catalogue.calculated import listed
from catalogue.checks import CODE
from catalogue.definitions import Assessed, Calculated
from catalogue.editing.commodity import CALCULATED, DISTRIBUTION, ReportForm, SeriesForm
from catalogue.layers import Changes
from catalogue.layouts import PriceTable
from catalogue.reports import Region, Report
from catalogue.starting import new_rules, starting_values
from common.refusals import REFUSALS, Refusal
from methodology.formulas.linear import Linear, Term
from methodology.rules import Area, PeriodRule, Size
from methodology.schedules import Schedule
from methodology.unit_names import price_unit, volume_unit

OWN_TABLE, OTHERS_TABLE = "Assessments", "From other reports"
ASSUMPTION = "The screening thresholds are the desk's starting values."


def new_report(form: ReportForm, catalogue: Catalogue) -> Changes:
    stated, code = form.cleaned_data, _unused(form.code(), catalogue.reports)
    shows = tuple(dict.fromkeys(_series(catalogue, each, "shows").code for each in stated["shows"]))
    schedule = Schedule(stated["calendar"])
    if stated["every"] == "week":
        schedule = _weekly(schedule, stated["weekday"])
    report = Report(
        code=code,
        name=stated["name"],
        description=stated["description"],
        schedule=replace(schedule, every=stated["every"]),
        due=form.close(),
        series=(),
        shows=shows,
        tables=(PriceTable(title=OTHERS_TABLE, series=shows, arrange="list"),) if shows else (),
    )
    return {"reports": {code: report}}


def new_series(form: SeriesForm, catalogue: Catalogue, report: Report) -> Changes:
    stated, code = form.cleaned_data, _unused(form.code(), catalogue.series)
    named = {
        "code": code,
        "name": stated["name"],
        "unit": _read(price_unit, stated["unit"], "unit"),
        "description": stated["description"],
    }
    changes: Changes = {"reports": {report.code: _publishing(report, code)}}
    if stated["price_type"] in CALCULATED:
        return changes | {"series": {code: _calculated(stated, named, catalogue)}}
    region_code, region = _region(form, catalogue, report)
    series = Assessed(
        **named,
        region=region_code,
        rules=_rules(stated, named["unit"], weekly=region.schedule.every == "week"),
        large_move_percent=starting_values().large_move_percent,
        assumptions=(ASSUMPTION,),
    )
    return changes | {"regions": {region_code: region}, "series": {code: series}}


def _publishing(report: Report, code: str) -> Report:
    """The series joins the report's own table, which is made if need be."""
    tables = list(report.tables)
    for place, table in enumerate(tables):
        if isinstance(table, PriceTable) and table.title == OWN_TABLE and not table.headings:
            tables[place] = replace(table, series=(*table.series, code))
            break
    else:
        place = len(tables) if report.series else 0
        tables.insert(place, PriceTable(title=OWN_TABLE, series=(code,), arrange="list"))
    headlines = report.headlines or (code,)
    return replace(report, series=(*report.series, code), headlines=headlines, tables=tuple(tables))


def _region(form: SeriesForm, catalogue: Catalogue, report: Report) -> tuple[str, Region]:
    """Markets of one report that close together share one."""
    stated, close, schedule = form.cleaned_data, form.close(), report.schedule
    if "weekly" in starting_values().price_types[stated["price_type"]].rules:
        schedule = schedule if schedule.weekday else _weekly(schedule, "friday")
    elif stated["daily"]:
        schedule = Schedule(schedule.calendar)
    for code in catalogue.regions_of(report):
        region = catalogue.regions[code]
        if (region.schedule, region.close) == (schedule, close):
            return code, region
    name = f"{stated['city']} {close.time:%H:%M}"
    if schedule != report.schedule:
        name += ", weekly" if schedule.weekday else ", daily"
    code = _unused(slugify(f"{report.code} {name}"), catalogue.regions)
    return code, Region(name=name, schedule=schedule, close=close)


def _weekly(schedule: Schedule, weekday: Any) -> Schedule:
    return Schedule(schedule.calendar, every="week", weekday=weekday, on_holiday="before")


def _rules(stated: dict[str, Any], unit: str, *, weekly: bool) -> Any:
    size_unit = _read(volume_unit, stated["size_unit"], "size_unit")
    area = stated["area"]
    fields = {
        "sizes": [Size(size_unit, stated["minimum"], stated["maximum"])],
        "area": Area(area, starting_values().areas.get(area, "")) if area else None,
        "incoterm": stated["incoterm"],
        "origin": stated["origin"],
        "weekly": weekly,
    }
    if stated["periods"]:
        fields["periods"] = PeriodRule(stated["periods"], 0, 0)
    try:
        return new_rules(stated["price_type"], unit, **fields)
    except ValidationError as error:
        raise Refusal(str(error)) from None


def _calculated(stated: dict[str, Any], named: dict[str, Any], catalogue: Catalogue) -> Calculated:
    base = _series(catalogue, stated["based_on"], "based_on")
    periods = listed(base).periods
    if stated["periods"] or not periods:
        periods = (PeriodRule(stated["periods"] or "months", 0, 0),)
    if stated["price_type"] == DISTRIBUTION:
        terms = [Term(base.code, 1 - stated["discount"] / 100, latest=True)]
    else:
        terms = [Term(base.code, latest=True)] + [
            Term(_series(catalogue, code, "feedstocks").code, -Decimal(share), latest=True)
            for code, share in stated["feedstocks"].items()
        ]
    return Calculated(**named, periods=periods, formula=Linear(tuple(terms)))


def _series(catalogue: Catalogue, code: str, field: str) -> Any:
    return _read(catalogue.find_series, code, field)


def _read(parse: Any, text: str, field: str) -> Any:
    try:
        return parse(text)
    except REFUSALS as error:
        raise Refusal(str(error), field=field) from None


def _unused(code: str, taken: dict[str, Any]) -> str:
    if not CODE.fullmatch(code):
        raise Refusal("Give a code of lower-case letters, digits and hyphens.", field="code")
    if code in taken:
        raise Refusal(f"The code {code} is taken. Give another.", field="code")
    return code
