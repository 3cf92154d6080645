"""Losing the connection to PostgreSQL. No process is ever restarted."""

import json
import ssl
import sys
from contextlib import closing
from ftplib import FTP_TLS, error_temp
from urllib.parse import urlsplit

import pytest
from django.db import connection
from django.utils import timezone

from publishing.feeds.logins import add_login
from tests.faults import steps
from tests.faults.changes import database_options
from tests.faults.rig import POSTGRESQL, on_postgresql
from tests.faults.servers import Proxy
from tests.faults.site import BOARD, assert_refused, assert_unavailable
from tests.feeds import retrieve

pytestmark = on_postgresql
UNREACHABLE = "cannot reach its database"


@pytest.fixture
def proxy():
    server = urlsplit(POSTGRESQL)
    if not server.hostname:
        pytest.skip("TEST_DATABASE_URL names no host")
    with closing(Proxy(server.hostname, server.port or 5432)) as proxy:
        yield proxy


class Through:
    def __init__(self, proxy):
        self.port = proxy.port

    def __call__(self):
        connection.settings_dict.update(HOST="127.0.0.1", PORT=self.port)
        connection.settings_dict["OPTIONS"]["sslmode"] = "disable"  # the proxy reads the replies


def feed_login():
    user = steps.user("subscriber")
    login, password = add_login(actor=user, now=timezone.now(), user=user, label="A test")
    return str(login), password


def by_ftps(port, login):
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    with closing(FTP_TLS(context=context, timeout=60)) as client:
        client.connect("127.0.0.1", port)
        client.login(*login)
        client.prot_p()
        return retrieve(client, "lng-daily/latest.csv")


def test_connections_ended_by_the_server_in_the_last_transaction(rig):
    gate = rig.gate()
    site, _ = rig.site_and_worker(gate.before("publishing.services.publication.mark_published"))
    assert site.publish().status == 302
    gate.wait()
    ended = rig.call(
        steps.sql,
        "SELECT pg_terminate_backend(pid) FROM pg_stat_activity"
        " WHERE datname = current_database() AND pid <> pg_backend_pid()",
    )
    assert len(ended) >= 2
    assert site.record("9.41").status == 201
    assert rig.audited_issue() == "absent"
    gate.open()
    rig.goes_out_once()
    assert rig.call(steps.failures, "publishing.publish") == 1
    assert rig.call(steps.recorded) == ["9.55", "9.41"]


def test_every_process_recovers_from_a_cut(rig, proxy):
    gate, through = rig.gate(), Through(proxy)
    login = rig.call(feed_login)
    ports = ("--ftps-port", 0, "--sftp-port", 0, "--passive-ports", "20000-29999")
    feeds = rig.start("feeds", *ports, changes=[through])
    scheduler = rig.start("scheduler", changes=[through])
    rendering = gate.after("publishing.services.publication.render_files")
    worker = rig.start("worker", "--no-scheduler", changes=[through, rendering])
    site = rig.serve(through)
    ftps_port = int(feeds.expect(r"FTPS is on \S+ port (\d+)")[1])
    scheduler.expect("ready")
    worker.expect("ready")
    assert site.record("9.41").status == 201
    assert site.publish().status == 302
    gate.wait()

    proxy.cut()
    gate.open()
    worker.expect("publishing.publish \\d+ failed")
    nothing = (UNREACHABLE, "Nothing was stored")
    assert_unavailable(site.page(f"{BOARD}/"), "<h1>The desk is unavailable", *nothing)
    fragment = site.page(f"{BOARD}/", headers={"HX-Request": "true"})
    assert_unavailable(fragment, *nothing)
    assert "<" not in fragment.text
    refused = site.record("9.42")
    assert_unavailable(refused, *nothing)
    assert UNREACHABLE in json.loads(refused.text)["detail"]
    assert site.health()[0] == 503
    assert_refused(rig.start("token", "editor", changes=[through]), *nothing)
    with pytest.raises(error_temp, match=f"421 .*{UNREACHABLE}"):
        by_ftps(ftps_port, login)
    assert rig.issue() == "absent"

    proxy.mend()
    rig.goes_out_once()
    assert site.health()[0] == 200
    assert site.prices() == ["9.550"]
    assert b"9.550" in by_ftps(ftps_port, login)
    assert rig.call(steps.recorded) == ["9.55", "9.41"]


def test_nobody_is_told_that_nothing_was_stored_when_something_was(rig, proxy):
    gate = rig.gate()
    site = rig.serve(Through(proxy), gate.before("assessments.api.observations._shower"))
    in_doubt = (UNREACHABLE, "may have been stored")

    sent = rig.meanwhile(site.record, "9.41")  # cut after the commit, before the reply
    gate.wait()
    proxy.cut()
    gate.open()
    assert_unavailable(sent.result(), *in_doubt)
    proxy.mend()

    proxy.cut_at = b"COMMIT\0"  # the commit's own answer is lost
    assert_unavailable(site.record("9.42"), *in_doubt)
    for _ in range(30):  # so that the thread which committed is asked again
        assert_unavailable(site.record("9.43"), "Nothing was stored")
    proxy.mend()

    assert rig.call(steps.recorded) == ["9.55", "9.41", "9.42"]
    assert site.record("9.42").status == 201
    assert rig.call(steps.recorded) == ["9.55", "9.41", "9.42"]
    assert rig.audited_issue() == "absent"


def socket_limits():
    connection.ensure_connection()
    return connection.connection.get_dsn_parameters()


@pytest.mark.skipif(sys.platform != "linux", reason="it drops packets with a Linux socket filter")
def test_a_network_that_goes_silent_does_not_hang_a_request(rig, proxy):
    shipped = rig.call(socket_limits)
    assert 0 < int(shipped["tcp_user_timeout"]) <= 60_000
    assert 0 < int(shipped["keepalives_idle"]) <= 60
    gate = rig.gate()
    sooner = database_options(tcp_user_timeout=500)
    site = rig.serve(Through(proxy), sooner, gate.before("audit.ledger.save"))
    sent = rig.meanwhile(site.record, "9.41")
    gate.wait()
    proxy.go_silent()
    gate.open()
    assert_unavailable(sent.result(), UNREACHABLE, "Nothing was stored")
    proxy.cut()  # the proxy's own end would answer the server's keepalives for ever
    proxy.mend()
    assert site.record("9.42").status == 201
    assert rig.call(steps.recorded) == ["9.55", "9.42"]
    assert rig.audited_issue() == "absent"
