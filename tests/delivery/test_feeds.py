"""Real clients against real servers, which each test starts on the loopback address."""

import csv
import ftplib
import io
import json
import re
from contextlib import closing
from datetime import date, timedelta
from pathlib import Path

import paramiko
import pytest
from django.core.management import CommandError
from django.utils import timezone

from accounts.models import User
from audit.models import Entry
from publishing.feeds.logins import password_opens, revoke_login
from publishing.models import Entitlement, FeedLogin
from tests.commands import run, run_json
from tests.corrections.correcting import carry_out, edition, file_of, propose
from tests.desk import JAPAN, MONDAY
from tests.feeds import HOST, retrieve, running_feeds
from tests.processes import running_desk

TUESDAY = MONDAY + timedelta(1)
FILE = "lng-daily/20170116.csv"
WRITES = ("DELE {}", "RNFR {}", "MKD new", "RMD lng-daily", "SITE CHMOD 777 {}", "STOU", "APPE {}")


def japan(content):
    rows = csv.DictReader(content.decode().splitlines())
    wanted = (row for row in rows if (row["series"], row["period"]) == (JAPAN, "2017-02-H2"))
    return [(row["date"], row["value"], row["status"]) for row in wanted]


def test_the_feeds_give_entitled_files_and_nothing_else(real_commits, small, subscriber, tmp_path):
    """One desk for all of it, since publishing takes most of the time."""
    everything, later = subscriber("all"), subscriber("later", start_date=TUESDAY)
    with running_feeds(tmp_path) as feeds:
        assert japan(feeds.by_ftps(everything, FILE)) == [("2017-01-16", "9.550", "N")]
        carry_out(small, propose(small, {"2017-02-H2": "9.200 T"}))
        small.go_to(TUESDAY)
        small.record("deal", "9.30")
        small.publish()
        check_ftps(feeds, everything)
        check_sftp(feeds, everything)
        check_tls_is_required(feeds, everything)
        with feeds.ftps(*feeds.login(later)) as client:
            names = ["20170117.csv", "20170117.pdf", "latest.csv", "series.csv"]
            assert client.nlst("lng-daily") == names
            assert client.nlst("lng-daily/2017*.csv") == ["lng-daily/20170117.csv"]
            assert client.nlst("lng-daily/20170116.*") == []
            with pytest.raises(ftplib.error_perm, match="550 No such file"):
                retrieve(client, FILE)
        with feeds.ftps(*feeds.login(subscriber("other", "lng-weekly"))) as client:
            assert client.nlst() == []
        check_access_ends_at_once(feeds, everything)


def check_ftps(feeds, user):
    revised = file_of(edition(2), "csv")
    with feeds.ftps(*feeds.login(user)) as client:
        assert client.nlst() == ["lng-daily"]
        assert japan(retrieve(client, FILE)) == [("2017-01-16", "9.200", "C")]
        assert japan(retrieve(client, "/lng-daily/latest.csv")) == [
            ("2017-01-17", "9.300", "N"),
            ("2017-01-16", "9.200", "C"),
        ]
        assert retrieve(client, FILE, rest=100) == revised[100:]
        assert retrieve(client, FILE, rest=len(revised)) == b""
        assert client.size(FILE) == len(revised)
        assert client.sendcmd(f"MDTM {FILE}") == "213 20170116090100"
        for path in (
            "../../etc/passwd",
            "/etc/passwd",
            f"{FILE}/x",
            "lng-daily/20179999.csv",
            "\0",
        ):
            with pytest.raises(ftplib.error_perm, match="550"):
                retrieve(client, path)
        for command in WRITES:
            with pytest.raises(ftplib.error_perm):
                client.sendcmd(command.format(FILE))
        with pytest.raises(ftplib.error_perm, match="550"):
            client.storbinary(f"STOR {FILE}", io.BytesIO(b"mine"))
        here = Path.cwd()
        client.cwd("../../lng-daily")
        assert (client.pwd(), Path.cwd()) == ("/lng-daily", here)
        listed = dict(client.mlsd())
        assert len(listed) == 6
        for name, facts in listed.items():
            assert int(facts["size"]) == len(retrieve(client, name))
        lines = []
        client.dir(lines.append)
        assert [line[:10] for line in lines] == ["-r--r--r--"] * 6
        assert f"{JAPAN}," in retrieve(client, "series.csv").decode()


def check_sftp(feeds, user):
    pdf = file_of(edition(2), "pdf")
    (feeds.folder / "resumed").write_bytes(b"x" * 1000)
    done = feeds.sftp(
        user,
        "get -rp lng-daily mirror",
        "reget lng-daily/20170116.pdf resumed",
        *(f"-put known {FILE}", f"-rm {FILE}", "-mkdir new", f"-rename {FILE} other"),
        "-get ../../etc/passwd outside",
    )
    assert done.returncode == 0, done.stderr
    assert done.stderr.count("Permission denied") == 4, done.stderr
    assert not (feeds.folder / "outside").exists()
    mirrored = feeds.folder / "mirror" / "20170116.pdf"
    assert mirrored.read_bytes() == pdf
    assert mirrored.stat().st_mtime == edition(2).published_at.timestamp()
    assert (feeds.folder / "resumed").read_bytes() == b"x" * 1000 + pdf[1000:]
    assert japan(feeds.by_sftp(user, FILE)) == [("2017-01-16", "9.200", "C")]


def check_tls_is_required(feeds, user):
    login, password = feeds.login(user)
    with closing(ftplib.FTP(timeout=60)) as clear:
        clear.connect(HOST, feeds.server.ftps_port)
        with pytest.raises(ftplib.error_perm, match="TLS required"):
            clear.login(login.username, password)
        with closing(ftplib.FTP_TLS(timeout=60)) as client:
            client.connect(HOST, feeds.server.ftps_port)
            client.login(login.username, password)
            with pytest.raises(ftplib.error_perm, match="TLS required"):
                client.nlst()
            client.prot_p()
            with pytest.raises(ftplib.error_perm, match="534"):
                client.prot_c()


def check_access_ends_at_once(feeds, user):
    login, password = feeds.login(user)
    address = HOST, feeds.server.sftp_port
    with feeds.ftps(login, password) as by_ftps, paramiko.Transport(address) as transport:
        transport.start_client()
        with pytest.raises(paramiko.AuthenticationException):
            transport.auth_password(login.username, "wrong")
        transport.auth_password(login.username, password)
        by_sftp = transport.open_sftp_client()
        opened = by_sftp.open(FILE, bufsize=0)
        assert opened.read(6) == b"series"

        Entitlement.objects.update(expiry_date=date(2017, 1, 31))
        assert by_ftps.nlst() == by_sftp.listdir() == []
        with pytest.raises(FileNotFoundError):
            opened.read(1)
        Entitlement.objects.update(expiry_date=None)

        User.objects.filter(pk=user.pk).update(is_active=False)
        with pytest.raises(PermissionError):
            by_sftp.listdir()
        User.objects.filter(pk=user.pk).update(is_active=True)
        assert by_ftps.nlst() == by_sftp.listdir() == ["lng-daily"]

        revoke_login(actor=user, now=timezone.now(), login=login)
        with pytest.raises(ftplib.error_perm, match="530"):
            by_ftps.nlst()
        with pytest.raises(PermissionError):
            by_sftp.listdir()


def test_a_login_is_shown_once_and_only_its_holder_revokes_it(person, signed_in):
    amal, other = person("amal", "subscriber"), person("other", "subscriber")
    browser = signed_in(amal)
    page = browser.post("/feeds/", {"label": "<script>"}).text
    password, login = re.search(r'id="secret" value="(\w+)"', page)[1], FeedLogin.objects.get()
    assert "&lt;script&gt;" in page
    assert password not in browser.get("/feeds/").text + str(vars(login))
    assert not Entry.objects.filter(body__contains=login.hash).exists()
    refused = browser.post("/feeds/", {"label": "A key", "public_key": "ssh-rsa AAAA"})
    assert "not an SSH public key" in refused.text
    assert signed_in(other).post(f"/feeds/{login.pk}/revoke/").status_code == 404
    assert password_opens(login.username, password)
    assert not password_opens("amal", password)
    browser.post(f"/feeds/{login.pk}/revoke/")
    assert not password_opens(login.username, password)


def test_the_operator_makes_and_revokes_logins(person, admin):
    person("amal", "subscriber")
    username, password = run("feed_login", "amal").split()
    assert [each["username"] for each in run_json("feed_login", "amal", "--list")] == [username]
    assert password_opens(username, password)
    run("feed_login", "amal", "--revoke", username)
    assert not password_opens(username, password)
    with pytest.raises(CommandError, match="needs the role"):
        run("feed_login", "admin")


def test_the_command_prints_the_true_fingerprint_and_stops_cleanly(tmp_path):
    with running_desk(tmp_path) as desk:
        desk.run("init")
        process = desk.start("feeds", "--ftps-port", 0, "--sftp-port", 0, "--json")
        shown = json.loads(process.expect(r"\{[^}]+\}")[0])
        with paramiko.Transport((shown["host"], shown["sftp_port"])) as transport:
            transport.start_client()
            assert transport.get_remote_server_key().fingerprint == shown["host_key_fingerprint"]
        assert shown["host"] == HOST
        assert (tmp_path / "home" / "feed_host_key").stat().st_mode & 0o777 == 0o600
        assert process.stop() == 0
        assert "Traceback" not in process.output
