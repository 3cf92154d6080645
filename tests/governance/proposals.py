"""A small report of Japan, Korea and their mean, which is quick to publish, and changes to it."""

from datetime import date

from msgspec.structs import replace

from catalogue.approvals import approve_change, propose_change
from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from tests.desk import JAPAN, KOREA

REPORT, MEAN = "north-asia", "north-asia-mean"


def add_small_report(desk):
    """The daily report's other markets are no longer published, so it is turned off."""
    catalogue = catalogue_on(date.max)
    daily, index = catalogue.reports["lng-daily"], catalogue.series["lng-eax"]
    mean = replace(index, code=MEAN, formula=replace(index.formula, of=(JAPAN, KOREA)))
    bare = {"tables": (), "headlines": (), "shows": ()}
    reports = {
        code: replace(each, enabled=False, series=(), **bare)
        for code, each in catalogue.reports.items()
    }
    reports[REPORT] = replace(daily, code=REPORT, series=(JAPAN, KOREA, MEAN), **bare)
    changes = {"series": {MEAN: mean}, "reports": reports}
    add_version(actor=None, now=desk.now, changes=changes, effective_date=None, reason="A test")


def edited(kind, code, /, **fields):
    return {kind: {code: replace(getattr(catalogue_on(date.max), kind)[code], **fields)}}


def with_rules(code=JAPAN, **fields):
    rules = catalogue_on(date.max).series[code].rules
    return edited("series", code, rules=replace(rules, **fields))


def with_threshold(**figures):
    thresholds = catalogue_on(date.max).series[JAPAN].rules.thresholds
    stated = {name: type(getattr(thresholds, name))(each) for name, each in figures.items()}
    return with_rules(thresholds=replace(thresholds, **stated))


def propose(desk, changes, on=None, **more):
    return propose_change(
        actor=desk.editor,
        now=desk.now,
        changes=changes,
        effective_date=on,
        reason="An internal reason",
        seen=catalogue_on(date.max).version,
        **more,
    )


def approve(desk, change):
    return approve_change(actor=desk.editor2, now=desk.now, change=change, version=change.version)
