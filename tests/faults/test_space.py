"""A write that fails for lack of space."""

import sys

import pytest

from tests.faults import steps
from tests.faults.changes import pragma, wait_for
from tests.faults.rig import on_postgresql, on_sqlite
from tests.faults.site import assert_refused, assert_unavailable

FULL = ("disk may be full", "Nothing was stored")
# A test cannot fill a server's disk, so this raises the error that a full one gives.
NO_SPACE = """
CREATE FUNCTION no_space() RETURNS trigger LANGUAGE plpgsql AS
$$ BEGIN RAISE 'could not extend file: No space left on device' USING ERRCODE = '53100'; END $$
"""


def fill(table):
    return f"CREATE TRIGGER no_space BEFORE INSERT OR UPDATE ON {table} EXECUTE FUNCTION no_space()"


def price_file(rig):
    rows = (f"{year}-{month:02}-10,60.5" for year in range(1990, 2016) for month in range(1, 13))
    (path := rig.folder / "prices.csv").write_text("\n".join(["date,value", *rows, ""]))
    return ("import_prices", path, "--series", "wti-spot")


@on_sqlite
@pytest.mark.skipif(sys.platform != "linux", reason="it changes a running process's limits")
def test_the_system_refuses_to_let_sqlite_write(rig):
    from resource import RLIMIT_FSIZE, prlimit

    storing, failed = rig.gate(), rig.gate().open()
    site = rig.serve(
        storing.before("publishing.services.publication.store_edition"),
        failed.before("jobs.outbox._put_off"),
    )
    assert site.record("9.41").status == 201
    assert site.publish().status == 302
    storing.wait()
    usual = prlimit(site.process.pid, RLIMIT_FSIZE)
    prlimit(site.process.pid, RLIMIT_FSIZE, (0, usual[1]))  # it cannot even write its log
    storing.open()
    failed.wait()
    assert_unavailable(site.record("9.42"), *FULL)
    assert site.prices() == []
    assert rig.audited_issue() == "absent"
    prlimit(site.process.pid, RLIMIT_FSIZE, usual)
    rig.goes_out_once()
    assert rig.call(steps.recorded) == ["9.55", "9.41"]


@on_sqlite
def test_an_import_that_fills_sqlite_stores_none_of_its_rows(rig):
    no_growth = pragma("max_page_count=1")  # SQLite reads that as its present size
    assert_refused(rig.start(*price_file(rig), changes=[no_growth]), "disk is full", *FULL)
    assert rig.call(steps.count_prices, "wti-spot") == 0
    assert rig.start(*price_file(rig)).status() == 0
    assert rig.call(steps.count_prices, "wti-spot") == 26 * 12
    assert rig.audited_issue() == "absent"


@on_postgresql
def test_postgresql_reports_a_full_disk(rig):
    site, _ = rig.site_and_worker()
    assert site.record("9.41").status == 201
    tables = ("market_data_price", "market_data_observation", "django_session")
    rig.call(steps.sql, NO_SPACE, *map(fill, tables))
    assert site.publish().status == 302
    wait_for(lambda: rig.call(steps.failures, "publishing.publish"), "the issue to fail")
    assert_unavailable(site.record("9.42"), *FULL)
    assert_unavailable(site.sign("stale"), *FULL)  # its refusal cannot be kept in the session
    assert_refused(rig.start(*price_file(rig)), *FULL)
    assert site.prices() == []
    assert rig.audited_issue() == "absent"
    rig.call(steps.sql, "DROP FUNCTION no_space CASCADE")
    rig.goes_out_once()
    assert rig.call(steps.recorded) == ["9.55", "9.41"]
