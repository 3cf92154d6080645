from msgspec.structs import replace

from catalogue.selectors import catalogue_on
from catalogue.services import add_version
from tests.desk import JAPAN, KOREA, MONDAY

EAST_ASIA = (JAPAN, KOREA, "lng-des-china", "lng-des-taiwan")


def only_east_asia(desk, *more, tables=()):
    """Leaves the daily with EAX, its markets and any `more`, so that it is quick to publish."""
    reports = catalogue_on(MONDAY).reports
    series = (*EAST_ASIA, "lng-eax", *more)
    daily = replace(reports["lng-daily"], series=series, headlines=("lng-eax",), tables=tables)
    bare = {
        code: replace(each, shows=(), headlines=(), tables=()) for code, each in reports.items()
    }
    changes = {"reports": bare | {"lng-daily": daily}}
    add_version(actor=None, now=desk.now, changes=changes, effective_date=None, reason="A test")


def cut_down(desk):
    """Monday's deals, in a daily of East Asia alone.

    For H2 February, Japan is 9.550 and the others 9.450, so EAX is 9.475.
    """
    only_east_asia(desk)
    for series in EAST_ASIA:
        desk.record("deal", "9.55" if series == JAPAN else "9.45", series=series)
