from datetime import date, timedelta

import pytest
from django.db import IntegrityError, transaction

from common.refusals import Refusal
from sources import search
from sources.models import Communication
from sources.reading.files import LARGEST_FILE, File
from sources.services import contacts, dropping, handles, log

EMAIL = b"From: ines@alder.example\r\nTo: desk@desk.example\r\nSubject: Feb\r\n\r\nBid 12.50\r\n"


def test_an_entry_never_changes(ines, reporter, by):
    log.log_communication(**by(reporter), channel="call", contact=ines, text="Bid")
    with pytest.raises(IntegrityError), transaction.atomic():
        Communication.objects.update(text="Offer")


def test_a_message_needs_a_handle_that_is_still_the_contacts(ines, handle, reporter, by, now):
    message = {**by(reporter), "channel": "message", "text": "Bid"}
    with pytest.raises(Refusal, match="verified handle"):
        log.log_communication(**message, contact=ines)
    contacts.record_leaving(**by(reporter), contact=ines, version=1, end_date=date(2026, 3, 9))
    with pytest.raises(Refusal, match="was not at Alder"):
        log.log_communication(**message, handle=handle)
    message["occurred_at"] = now - timedelta(days=1)
    assert log.log_communication(**message, handle=handle).contact == ines
    handles.withdraw_handle(**by(reporter), handle=handle, reason="Left")
    with pytest.raises(Refusal, match="withdrawn"):
        log.log_communication(**message, handle=handle)


def test_an_oversized_attachment_stores_nothing(ines, reporter, by):
    big = File("big.bin", bytes(LARGEST_FILE + 1))
    with pytest.raises(Refusal, match="over 20 MB"):
        log.log_communication(**by(reporter), channel="call", contact=ines, attachments=[big])
    assert not Communication.objects.exists()


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("ÉTÉ cargo", True),
        ('"cargo for"', True),
        ('"for cargo"', False),
        ("INÈS alder", True),
        ("recap.pdf", True),
        ("retracted", True),
        ("cargo winter", False),
        ("%", False),
    ],
)
def test_search(ines, reporter, by, words, found):
    entry = log.log_communication(
        **by(reporter), channel="call", contact=ines, text="Cargo for été"
    )
    recap = File("Recap.pdf", b"x")
    log.add_note(**by(reporter), communication=entry, text="Retracted", attachments=[recap])
    assert list(search.communications(words=words)) == ([entry] if found else [])


def test_an_email_is_matched_kept_and_logged_once(ines, reporter, by):
    entry, is_new = dropping.drop_email(**by(reporter), file=File("a.eml", EMAIL))
    assert (is_new, entry.contact, entry.text) == (True, ines, "Bid 12.50")
    assert bytes(entry.attachments.get(is_original=True).content) == EMAIL
    resaved = File("b.eml", b"X-Status: read\n" + EMAIL.replace(b"\r\n", b"\n"))
    assert dropping.drop_email(**by(reporter), file=resaved) == (entry, False)
    altered = File("a.eml", EMAIL.replace(b"12.50", b"12.60"))
    assert dropping.drop_email(**by(reporter), file=altered)[1]


def test_only_the_desks_own_email_is_filed_under_its_recipient(ines, company, person, by):
    amal = person("amal", "reporter", email="amal@desk.example")
    sent, received = (
        File("a.eml", b"From: %s\nTo: ines@alder.example\n\nHello" % sender)
        for sender in (b"amal@desk.example", b"omar@birch.example")
    )
    assert dropping.drop_email(**by(amal), file=sent)[0].contact == ines
    with pytest.raises(Refusal, match=r"omar@birch\.example"):
        dropping.drop_email(**by(amal), file=received)
    birch = company("Birch")
    assert dropping.drop_email(**by(amal), file=received, company=birch)[0].company == birch


def test_a_transcript_is_logged_once_in_any_encoding(handle, reporter, by):
    text = "09:01 iroy: 12,50 €\n09:02 desk: firm?"
    drop = {**by(reporter), "handle": handle}
    entry, _ = dropping.drop_transcript(**drop, file=File("c.txt", text.encode("utf-16")))
    assert entry.text == text
    assert dropping.drop_transcript(**drop, file=File("d.txt", text.encode())) == (entry, False)
    with pytest.raises(Refusal, match="no text"):
        dropping.drop_transcript(**drop, file=File("c.zip", b"PK\x03\x04\x14\x01"))
    with pytest.raises(Refusal, match="verified handle"):
        dropping.drop_transcript(**by(reporter), handle=None, file=File("c.txt", b"Bid"))
