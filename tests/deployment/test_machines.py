"""docker-compose.yml's services, with two each of web, worker and scheduler, and no shared disk."""

import base64
import json
import re
from contextlib import closing
from datetime import date, timedelta
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from types import SimpleNamespace
from urllib.parse import urlsplit

import psycopg2
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart
from django.urls import reverse
from prometheus_client.parser import text_string_to_metric_families

from audit.signing import new_key
from market_data.importing.kinds import KINDS
from tests.deployment import scene
from tests.deployment.compose import Stack, config
from tests.mail_server import Server
from tests.processes import fetch, free_port, require_postgresql, running_desk, wait_for

SITE = "desk.example.org"
LONG = KINDS["prices"].long_from  # rows, from which a worker does the import
RATE = 5
SCHEDULE = "from tests.deployment import scene; scene.schedule_an_issue()"


@pytest.fixture(scope="module")
def up(tmp_path_factory):
    require_postgresql()
    with running_desk(tmp_path_factory.mktemp("stack")) as desk, Server(free_port()).up() as mail:
        secrets = desk.run("new_secrets", f"https://{SITE}").stdout
        more = f"SMTP_URL=smtp://127.0.0.1:{mail.port}\nCLOSEMARK_API_RATE={RATE}\n"
        stack = Stack(desk, secrets + more)
        stack.container("redis").start("--bind", "127.0.0.1").await_health()
        stack.container("postgres").await_health()
        init = stack.container("init").start()
        assert init.wait() == 0, init.process.output

        webs = [stack.container("web").start() for _ in range(2)]
        feeds = stack.container("feeds").start()
        workers, schedulers = (
            [stack.container(name) for _ in range(2)] for name in ("worker", "scheduler")
        )
        for each in webs:
            each.process.expect("The desk is at")
        healthy_too_soon = [each.is_healthy() for each in (webs[0], workers[0], schedulers[0])]
        for each in workers + schedulers:
            each.start()
        for each in workers + schedulers:
            each.process.expect("is ready")
        scheduled = init.run("closemark", "shell", "--verbosity", "0", "-c", SCHEDULE)
        assert scheduled.returncode == 0, scheduled.stderr
        token, spare_token, _ = scheduled.stdout.split()
        serving = [*webs, *workers, *schedulers, feeds]
        yield SimpleNamespace(**locals())

        for each in serving:
            each.process.popen.terminate()
        assert [each.wait() for each in serving] == [0] * len(serving)


class Browser:
    """A browser and the proxy that ends its TLS, which can send each request to either machine."""

    def __init__(self):
        self.cookies = SimpleCookie()

    def send(self, web, path, body=None, **headers):
        usual = {
            "Host": SITE,
            "Origin": f"https://{SITE}",
            "X-Forwarded-Proto": "https",
            "Cookie": "; ".join(f"{name}={each.value}" for name, each in self.cookies.items()),
        }
        named = {name.replace("_", "-"): value for name, value in headers.items()}
        with closing(HTTPConnection("127.0.0.1", int(web.addresses["8000"]), timeout=60)) as site:
            site.request("POST" if body else "GET", path, body, usual | named)
            reply = site.getresponse()
            reply.text = reply.read().decode()
        for cookie in reply.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        return reply

    def post(self, web, path, **fields):
        fields["csrfmiddlewaretoken"] = self.cookies["csrftoken"].value
        body = encode_multipart(BOUNDARY, fields)
        return self.send(web, path, body, Content_Type=MULTIPART_CONTENT)


@pytest.fixture(scope="module")
def reporter(up):
    """The form comes from one machine, and goes to the other."""
    browser = Browser()
    form = browser.send(up.webs[1], reverse("login")).text
    name = re.search(r'name="(username|login)"', form)[1]
    reply = browser.post(
        up.webs[0], reverse("login"), password=scene.PASSWORD, **{name: "reporter"}
    )
    assert reply.status == 302
    return browser


def rows(up, query):
    with closing(psycopg2.connect(up.desk.environment["DATABASE_URL"])) as database:
        cursor = database.cursor()
        cursor.execute(query)
        return cursor.fetchall()


def lines_of(*containers):
    lines = "".join(each.process.output for each in containers).splitlines()
    return [json.loads(line) for line in lines if line.startswith("{")]


def test_a_scheduled_issue_goes_out_once(up):
    wait_for(lambda: len(up.mail.received) >= len(scene.SUBSCRIBERS), "the emails")
    wait_for(lambda: not rows(up, "SELECT 1 FROM jobs_job WHERE done_at IS NULL"), "every job")
    assert sorted(each for to, _ in up.mail.received for each in to) == scene.SUBSCRIBERS
    assert rows(up, "SELECT report, date, revision FROM publishing_edition") == [
        ("lng-daily", date(2017, 1, 16), 1)
    ]
    assert rows(up, "SELECT count(*) FROM audit_entry WHERE action = 'issue.published'") == [(1,)]
    assert rows(up, "SELECT max(failures) FROM jobs_job") == [(0,)]
    for web in up.webs:
        reply = Browser().send(web, "/api/v1/changes/?after=0", Authorization=f"Bearer {up.token}")
        changes = json.loads(reply.text)["results"]
        prices = {(each["series"], each["period"]): each["value"] for each in changes}
        assert len(prices) == len(changes)
        assert prices["lng-eax", "2017-02-H2"] == "9.475"
    done = {line["job"] for line in lines_of(*up.workers) if line.get("outcome") == "done"}
    published = rows(up, "SELECT id FROM jobs_job WHERE handler = 'publishing.publish'")
    assert len(published) == 2
    assert {pk for (pk,) in published} <= done


def test_each_health_check_fails_until_its_service_works(up):
    assert up.healthy_too_soon == [False, False, False]
    assert not up.stack.container("feeds").is_healthy()
    for each in up.serving:
        each.await_health()


def test_a_file_sent_to_one_machine_is_imported_by_a_worker_and_seen_on_the_other(up, reporter):
    days = (date(1962, 1, 1) + timedelta(days) for days in range(LONG))
    text = "date,value\n" + "".join(f"{day},61.25\n" for day in days)

    def send(web, **more):
        file = SimpleUploadedFile("brent.csv", text.encode())
        fields = {"kind": "prices", "series": "brent-dated", "file": file}
        return reporter.post(web, reverse("import"), **fields, **more)

    seal = re.search(r'name="store" value="(\w+)"', send(up.webs[1]).text)[1]
    assert send(up.webs[0], store=seal).status == 302
    stored = "SELECT 1 FROM market_data_longimport WHERE stage = 'stored'"
    wait_for(lambda: rows(up, stored), "the import")
    assert "Stored" in reporter.send(up.webs[1], reverse("import-progress")).text
    [(count,)] = rows(up, "SELECT count(*) FROM market_data_price WHERE series = 'brent-dated'")
    assert count == LONG
    assert not [line for line in lines_of(*up.webs) if "job" in line]


def test_a_tokens_requests_are_counted_across_machines(up):
    bearer = f"Bearer {up.spare_token}"
    webs = (up.webs[turn % 2] for turn in range(RATE + 1))
    replies = [Browser().send(web, "/api/v1/issues/", Authorization=bearer) for web in webs]
    assert [each.status for each in replies] == [200] * RATE + [429]


def test_every_machine_shows_the_feeds_own_certificate(up, reporter):
    up.feeds.process.expect("SFTP is on")
    given = base64.b64decode(up.feeds.environment["CLOSEMARK_FEED_CERTIFICATE"].partition(":")[2])
    host_key = up.feeds.process.expect(r"Host key: (\S+)")[1]
    for web in up.webs:
        shown = reporter.send(web, reverse("feed-certificate")).text
        assert shown == given.decode().partition("-----BEGIN PRIVATE")[0]
        assert host_key in reporter.send(web, reverse("feeds")).text


def test_tls_is_required_of_people_and_not_of_monitors(up, reporter):
    web = up.webs[0]
    plain = Browser().send(web, "/keys/", X_Forwarded_Proto="http")
    assert (plain.status, plain.headers["Location"]) == (301, f"https://{SITE}/keys/")
    assert "max-age=31536000" in Browser().send(web, "/keys/").headers["Strict-Transport-Security"]
    assert all(cookie["secure"] for cookie in reporter.cookies.values())
    inside = {"Host": "web:8000", "X_Forwarded_Proto": "http"}
    assert Browser().send(web, "/healthz", **inside).status == 200


def test_both_machines_give_the_same_metrics(up):
    def scrape(web):
        headers = {"Authorization": f"Bearer {web.environment['CLOSEMARK_METRICS_TOKEN']}"}
        text = fetch(f"{web.process.address}/metrics", headers=headers)[1].decode()
        samples = (each for kind in text_string_to_metric_families(text) for each in kind.samples)
        return {(each.name, each.labels.get("report")): each.value for each in samples}

    wait_for(lambda: rows(up, "SELECT 1 FROM publishing_edition"), "the issue")
    first, second = map(scrape, up.webs)
    for name in ("last_delay_seconds", "next_due_timestamp_seconds"):
        key = f"closemark_issue_{name}", "lng-daily"
        assert first[key] == second[key] > 0
    assert first["closemark_worker_heartbeat_age_seconds", None] < 60


def test_a_machine_with_keys_of_its_own_refuses_to_start(up):
    up.feeds.process.expect("SFTP is on")
    cases = [
        ("web", {"CLOSEMARK_SECRET_KEY": ""}, "Set CLOSEMARK_SECRET_KEY"),
        ("worker", {"CLOSEMARK_SIGNING_KEY": new_key().reveal()}, "not in CLOSEMARK_SIGNING_KEY"),
        ("feeds", {"CLOSEMARK_FEED_HOST_KEY": ""}, "--new-keys"),
    ]
    started = [(up.stack.container(name).start(**own), cure) for name, own, cure in cases]
    for container, cure in started:
        assert container.wait() == 1
        assert cure in container.process.output
        assert "Traceback" not in container.process.output


def test_the_ledger_verifies_and_the_logs_hold_nothing_private(up):
    verified = up.webs[1].run("closemark", "verify")
    assert verified.returncode == 0, verified.stdout + verified.stderr
    Browser().send(up.webs[0], "/api/v1/series/?limit=Charlie", Authorization=f"Bearer {up.token}")
    logs = "".join(each.process.output for each in up.serving)
    assert '"route": "/api/v1/series/", "status": 400' in logs
    secrets = [line.partition("=")[2] for line in up.secrets.splitlines()[1:]]
    private = [up.token, "Charlie", scene.PASSWORD, *scene.SUBSCRIBERS, *secrets]
    assert [word for word in private if word in logs] == []
    errors = [line for line in lines_of(*up.serving) if line["level"] == "ERROR"]
    assert [line.get("route") for line in errors] == ["/healthz"]  # from before the workers began


def test_the_services_agree_on_their_passwords_and_only_the_feeds_face_outwards(up):
    services = up.stack.services
    database = urlsplit(services["web"]["environment"]["DATABASE_URL"])
    made = services["postgres"]["environment"]
    assert (database.hostname, database.port) == ("postgres", 5432)
    assert [database.username, database.password, database.path[1:]] == [
        made[f"POSTGRES_{name}"] for name in ("USER", "PASSWORD", "DB")
    ]
    assert {name for name, each in services.items() if "ports" in each} == {"web", "feeds"}
    assert "127.0.0.1" in str(services["web"]["ports"])


def test_compose_refuses_a_missing_secret(up, tmp_path):
    refused = config(tmp_path, re.sub(r"POSTGRES_PASSWORD=.*\n", "", up.secrets))
    assert refused.returncode
    assert "closemark new_secrets" in refused.stderr
