from base64 import b64encode
from datetime import UTC, datetime
from email.message import EmailMessage

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from common.refusals import Refusal
from sources.reading.files import File
from sources.reading.mail import read_mail
from sources.reading.markup import html_to_text

SENDER = b"From: Ines <ines@alder.example>\r\n"


def read(content):
    return read_mail(File("m.eml", content))


def message():
    mail = EmailMessage()
    mail["From"], mail["Subject"] = '"Roy, Inès" <INES@alder.example>', "Offre à 12,50 €"
    mail["Date"] = "Mon, 09 Mar 2026 16:05:00 +0800"
    return mail


@pytest.mark.parametrize("transfer", ["8bit", "base64", "quoted-printable"])
@pytest.mark.parametrize(
    ("label", "codec", "text"),
    [
        ("utf-8", "utf-8", "Prix 12,50 €"),
        ("iso-8859-1", "cp1252", "Prix 12,50 €"),
        ("us-ascii", "utf-8", "Prix 12,50 €"),
        ("unheard-of", "cp1252", "Prix 12,50 €"),
        ("iso-2022-jp", "iso-2022-jp", "価格 12.50"),
        ("Shift_JIS", "cp932", "①価格 12.50"),
        ("gb2312", "gbk", "價格 12.50"),
        ("ks_c_5601-1987", "cp949", "가격 12.50"),
    ],
)
def test_encodings(label, codec, text, transfer):
    raw = text.encode(codec)
    printable = "".join(f"={byte:02X}" for byte in raw).encode()
    body = {"8bit": raw, "base64": b64encode(raw), "quoted-printable": printable}[transfer]
    head = f"Content-Type: text/plain; charset={label}\r\nContent-Transfer-Encoding: {transfer}"
    assert read(SENDER + head.encode() + b"\r\n\r\n" + body).text == text


@pytest.mark.parametrize(
    ("written", "subject"),
    [
        ("Prix à voir".encode(), "Prix à voir"),
        ("Prix à voir".encode("cp1252"), "Prix à voir"),
        (b"=?utf-8?q?Prix_=C3=A0?=\r\n =?utf-8?q?_voir?=", "Prix à voir"),
        (b"=?GB2312?B?" + b64encode("價格".encode("gbk")) + b"?=", "價格"),
    ],
)
def test_subjects(written, subject):
    assert read(SENDER + b"Subject: " + written + b"\r\n\r\nx").subject == subject


def test_alternatives_inline_images_and_attachments():
    mail = message()
    mail.set_content("Bid 12.50")
    mail.add_alternative("<p>Bid <b>12.50</b></p>", subtype="html")
    mail.get_payload()[1].add_related(b"PNG", "image", "png")
    mail.add_attachment(b"\x00\xff", "application", "pdf", filename="../récap.pdf")
    mail.add_attachment("a,b\n", subtype="plain", filename="deals.txt")
    found = read(mail.as_bytes())
    assert (found.sender, found.subject) == ("ines@alder.example", "Offre à 12,50 €")
    assert (found.text, found.sent_at) == ("Bid 12.50", datetime(2026, 3, 9, 8, 5, tzinfo=UTC))
    assert found.attachments == [
        File("attachment.png", b"PNG"),
        File("récap.pdf", b"\x00\xff"),
        File("deals.txt", b"a,b\n"),
    ]


def test_an_empty_plain_version_gives_way_to_the_html():
    mail = message()
    mail.set_content(" ")
    mail.add_alternative("<p>Bid 12.50</p>", subtype="html")
    assert read(mail.as_bytes()).text == "Bid 12.50"


def test_text_after_an_attachment_and_a_forwarded_message_are_kept():
    mail, inner = message(), message()
    inner.set_content("Inner €", cte="8bit")
    mail.set_content("Before")
    mail.add_attachment(inner)
    mail.add_attachment("After", disposition="inline")
    found = read(mail.as_bytes())
    assert found.text == "Before\n\nAfter"
    assert [read(file.content).text for file in found.attachments] == ["Inner €"]


def test_flowed_lines_are_joined_but_a_new_quote_is_not():
    head = b"Content-Type: text/plain; format=flowed\r\n\r\n"
    body = b"We bid \r\n12.50 \r\n> You \r\n> asked\r\n-- \r\nInes"
    assert read(SENDER + head + body).text == "We bid 12.50\n> You asked\n--\nInes"


def test_html_keeps_figures_apart_and_drops_what_is_not_read():
    html = (
        "<head><title>x</title><style>p{}</style></head><![if !vml]><p>Bid&nbsp;&amp;\noffer</p>"
        "<![endif]><!--[if mso]>no<![endif]--><script>alert(1)</script>"
        "<table><tr><td><p>12</p></td><td></td><td><p>50</p></td></tr><tr><td>7</table>End<br>Ines"
    )
    assert html_to_text(html) == "Bid & offer\n12 | | 50\n7\nEnd\nInes"


@pytest.mark.parametrize("start", [b"\xef\xbb\xbf", b"\r\n", b"From - Mon Mar 9 2026\r\n"])
def test_what_programs_put_before_the_headers(start):
    assert read(start + SENDER + b"Date: soon\r\n\r\nBid").text == "Bid"


@pytest.mark.parametrize("content", [b"", b"Just words", b"\xd0\xcf\x11\xe0\x00\x00"])
def test_what_is_not_an_email_is_refused(content):
    with pytest.raises(Refusal, match=r"m\.eml cannot be read"):
        read(content)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.integers(0, 900), st.integers(0, 30), st.binary(max_size=8))
def test_a_damaged_email_is_read_or_refused(at, lost, junk):
    mail = message()
    mail.set_content("<p>Bid €</p>", subtype="html")
    mail.add_attachment(b"x", "application", "pdf", filename="é.pdf")
    mail.add_attachment(message())
    mail.set_boundary("boundary")
    whole = mail.as_bytes()
    try:
        found = read(whole[:at] + junk + whole[at + lost :])
    except Refusal:
        return
    assert b"\x00" not in (found.text + found.subject + found.correspondents).encode()
    assert len(found.fingerprint) == 64
