"""A price and its correction, followed down every channel by a real client."""

import csv
import html
import io
import json
import re

import openpyxl
from pypdf import PdfReader

from jobs import outbox
from tests.api import headers_for
from tests.corrections.correcting import carry_out, propose
from tests.desk import JAPAN, MONDAY
from tests.feeds import running_feeds
from tests.mail_server import attachments, mail_server, text_of
from tests.processes import fetch
from tests.small_report import cut_down

PERIOD = "2017-02-H2"
AWKWARD = '=cmd() <script>alert(1)</script> #panic("x") *bold* $x$'
WITH_A_HEADER = f"{AWKWARD}\r\nBcc: thief@example.org"


def test_every_channel_has_the_same_digits_and_text_stays_text(
    site, desk, subscriber, signed_in, settings, tmp_path
):
    import pandas

    user, mail = subscriber(), mail_server(settings)
    headers, browser = headers_for(user), signed_in(user)
    prices = f"{site}/api/v1/prices/?series={JAPAN}&period={PERIOD}"

    def get(url):
        status, body = fetch(url, headers=headers)
        assert status == 200, body
        return body

    def everywhere(feeds):
        [issue] = json.loads(get(f"{site}/api/v1/issues/"))["results"]
        files = {name: get(url) for name, url in issue["files"].items()}
        files["page"] = browser.get("/issues/lng-daily/2017-01-16/").text
        frame = pandas.read_csv(
            f"{prices}&format=csv",
            storage_options=headers,
            parse_dates=["date"],
            dtype={"value": str},
        )
        assert frame.date[0] == pandas.Timestamp(MONDAY)
        changes = json.loads(get(f"{site}/api/v1/changes/"))["results"]
        message = mail.to(user.email)[-1]
        [attached] = [v for name, v in attachments(message).items() if name.endswith(".pdf")]
        assert attached == files["pdf"]
        return files, {
            "page": in_page(files["page"]),
            "pdf": in_pdf(files["pdf"]),
            "csv": in_csv(files["csv"]),
            "workbook": in_workbook(files["xlsx"]),
            "history": in_workbook(get(f"{prices}&format=xlsx")),
            "json": in_rows(json.loads(files["json"])["prices"]),
            "api": in_rows(json.loads(get(prices))["results"]),
            "changes": in_rows(changes),
            "pandas": frame.value[0],
            "ftps": in_csv(feeds.by_ftps(user, "lng-daily/20170116.csv")),
            "sftp": in_csv(feeds.by_sftp(user, "lng-daily/latest.csv")),
            "email": in_pdf(attached),
        }

    cut_down(desk)
    desk.change_catalogue("series", JAPAN, description=AWKWARD)
    desk.write(AWKWARD, WITH_A_HEADER)
    with mail.up(), running_feeds(tmp_path) as feeds:
        desk.publish()
        _, digits = everywhere(feeds)
        assert digits == dict.fromkeys(digits, "9.550")
        carry_out(desk, propose(desk, {PERIOD: "9.210 T"}, wording=WITH_A_HEADER))
        outbox.drain(desk.now)
        files, digits = everywhere(feeds)
    assert digits == dict.fromkeys(digits, "9.210")
    assert in_rows(json.loads(get(f"{prices}&as_of=2017-01-16T09:00:30Z"))["results"]) == "9.550"
    issued, corrected = mail.to(user.email)
    assert "9.210" in text_of(corrected)

    assert html.escape(AWKWARD) in files["page"]
    assert "<script>alert" not in files["page"]
    assert AWKWARD in " ".join(text_in_pdf(files["pdf"]).split())
    assert json.loads(files["json"])["commentary"][0]["headline"] == AWKWARD
    words = openpyxl.load_workbook(io.BytesIO(files["xlsx"]))["Commentary"]["A"]
    assert {cell.data_type for cell in words if "=cmd()" in (cell.value or "")} == {"s"}
    listed = csv.DictReader(io.StringIO(get(f"{site}/api/v1/series/?format=csv").decode()))
    assert {row["code"]: row["description"] for row in listed}[JAPAN] == f"'{AWKWARD}"
    assert [recipients for recipients, _ in mail.received] == [[user.email]] * 2
    assert (issued["Bcc"], corrected["Bcc"]) == (None, None)
    assert AWKWARD in corrected.get_body(["plain"]).get_content()


def in_rows(rows):
    return [row["value"] for row in rows if (row["series"], row["period"]) == (JAPAN, PERIOD)][-1]


def in_csv(content):
    return in_rows(csv.DictReader(io.StringIO(content.decode())))


def in_workbook(content):
    """As Excel shows it."""
    header, *rows = openpyxl.load_workbook(io.BytesIO(content))["Prices"].rows
    names = [cell.value for cell in header]
    for row in (dict(zip(names, cells, strict=True)) for cells in rows):
        if (row["series"].value, row["period"].value) == (JAPAN, PERIOD):
            places = len(row["value"].number_format.partition(".")[2])
            return f"{row['value'].value:.{places}f}"
    return None


def in_page(page):
    link = rf'href="[^"]*{JAPAN}/2017-01-16[^"]*{PERIOD}[^"]*"[^>]*>([\d.]+)<'
    return re.search(link, page)[1]


def text_in_pdf(content):
    return "\n".join(page.extract_text() for page in PdfReader(io.BytesIO(content)).pages)


def in_pdf(content):
    return re.search(r"Japan\s+H2 Feb-17\s+(\d\.\d+)", text_in_pdf(content))[1]
