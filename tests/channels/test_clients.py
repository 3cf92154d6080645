"""Real clients, against the real server."""

import json
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import date

from django.db import connection

from jobs import outbox
from market_data.models import Price
from tests.api import headers_for
from tests.corrections.correcting import carry_out, propose
from tests.desk import JAPAN, KOREA
from tests.processes import fetch, require_postgresql

CHECKS = (
    *("not_a_server_error", "status_code_conformance", "content_type_conformance"),
    *("response_headers_conformance", "response_schema_conformance", "ignored_auth"),
)


def test_the_replies_are_true_to_the_schema(site, small, tmp_path):
    small.import_prices("brent-dated,2017-01-13,,55.4")
    header = f"Authorization: {headers_for(small.editor)['Authorization']}"
    command = [sys.executable, "-m", "schemathesis.cli", "run", f"{site}/api/v1/schema/"]
    command += ["--url", site, "--header", header, "--checks", ",".join(CHECKS)]
    command += ["--seed", "1", "--phases", "fuzzing", "--generation-database", "none"]
    command += ["--max-examples", os.environ.get("API_EXAMPLES", "8")]
    command += ["--suppress-health-check", "all"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    assert "Tested: 8" in done.stdout


def test_a_client_that_follows_changes_ends_with_an_exact_mirror(request):
    require_postgresql()
    site, desk, subscriber = map(request.getfixturevalue, ("site", "small", "subscriber"))
    headers, written = headers_for(subscriber()), threading.Event()
    desk.go_to(date(2017, 1, 17))
    desk.record("deal", "9.60")
    desk.make_ready()

    def publish_and_correct():
        desk.request()
        outbox.drain(desk.now)
        carry_out(desk, propose(desk, {"2017-02-H2": "9.200 T"}))

    def import_again_and_again(series, period):
        for turn in range(12):
            desk.import_prices(*(f"{series},2016-06-0{day},{period},5.{turn:02}5" for day in "123"))

    def follow():
        seen, last = [], 0
        while True:
            finished = written.is_set()
            status, body = fetch(f"{site}/api/v1/changes/?after={last}&limit=7", headers=headers)
            assert status == 200, body
            if rows := json.loads(body)["results"]:
                seen, last = seen + rows, rows[-1]["sequence"]
            elif finished:
                return seen

    with ThreadPoolExecutor(5) as pool:
        follower = pool.submit(follow)
        writers = [pool.submit(alone, publish_and_correct)]
        for each in ((JAPAN, "2016-07-H1"), (KOREA, "2016-07-H1"), ("brent-dated", "")):
            writers.append(pool.submit(alone, import_again_and_again, *each))
        try:
            for writer in writers:
                writer.result()
        finally:
            written.set()

    theirs = Price.objects.exclude(series="brent-dated").order_by("sequence")
    assert [row["sequence"] for row in follower.result()] == [price.pk for price in theirs]
    mirror = {(row["series"], row["date"], row["period"]): row for row in follower.result()}
    assert mirror[JAPAN, "2017-01-16", "2017-02-H2"]["value"] == "9.200"
    assert mirror[JAPAN, "2017-01-17", "2017-02-H2"]["value"] == "9.600"
    assert mirror[KOREA, "2016-06-03", "2016-07-H1"]["revision"] == 12
    standing = json.loads(fetch(f"{site}/api/v1/prices/", headers=headers)[1])["results"]
    assert len(standing) == len(mirror)
    for row in standing:
        assert row.items() <= mirror[row["series"], row["date"], row["period"]].items()


def alone(work, *arguments):
    try:
        work(*arguments)
    finally:
        connection.close()
