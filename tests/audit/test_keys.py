import shutil
from datetime import UTC, datetime

import pytest

from audit import keyring, keys, ledger, signing, tasks
from audit.keyring import CannotSign
from audit.models import SigningKey
from common.refusals import Refusal
from common.transactions import writing
from proofs import handovers, notes
from tests.audit.tampering import found

NOW = datetime(2017, 1, 3, 9, tzinfo=UTC)
UNTRUSTED = ("audit.signingkey", "", "untrusted")

pytestmark = pytest.mark.usefixtures("db", "own_keys")


def test_rotation_destroys_the_old_key_and_keeps_its_trust(django_capture_on_commit_callbacks):
    first = keys.signer().key.public
    with django_capture_on_commit_callbacks(execute=True):
        signing.rotate_key(now=NOW)
        third = signing.rotate_key(now=NOW)
    assert [key.public for key in keyring.held()] == [third]
    assert [path.stat().st_mode & 0o777 for path in keyring.folder().iterdir()] == [0o600]
    assert notes.is_signed(signing.latest_checkpoint().note, third)
    assert found() == found(trusted=[first]) == found(trusted=[third]) == []


def test_a_key_is_not_trusted_for_being_in_the_database():
    ours = keys.signer().key.public
    theirs = signing.new_key(ours.name)
    handover = notes.sign(handovers.text_of(ours, theirs.public), theirs)
    with writing():
        record = SigningKey(public_key=str(theirs.public), handover=handover, adopted_at=NOW)
        ledger.save(record, "key.adopted", actor=None, now=NOW)
    assert found() == found(trusted=[ours]) == [UNTRUSTED]


def test_a_machine_without_the_key_says_so_and_makes_none(own_keys, caplog):
    shutil.rmtree(own_keys)
    signing.set_up_key(now=NOW)
    tasks.sign_checkpoint()
    assert "its private key is not in" in caplog.text
    assert not own_keys.exists()
    with pytest.raises(Refusal, match="Give --key"):
        found()


def test_a_machine_with_the_wrong_key_says_so(monkeypatch):
    monkeypatch.setenv(keyring.VARIABLE, signing.new_key().reveal())
    with pytest.raises(CannotSign, match="not in CLOSEMARK_SIGNING_KEY"):
        signing.sign_checkpoint(now=NOW)
    assert found() == [UNTRUSTED]


def test_a_key_in_the_variable_is_rotated_to_the_next_one_there(monkeypatch):
    old = keys.signer().key
    new = signing.new_key(old.name)
    monkeypatch.setenv(keyring.VARIABLE, old.reveal())
    with pytest.raises(Refusal, match="closemark new_key"):
        signing.rotate_key(now=NOW)
    monkeypatch.setenv(keyring.VARIABLE, f"{old.reveal()} {new.reveal()}")
    assert signing.rotate_key(now=NOW) == new.public
    monkeypatch.setenv(keyring.VARIABLE, new.reveal())
    assert found() == []


def test_a_lost_key_is_replaced_but_vouches_for_nothing(own_keys):
    old = keys.signer().key.public
    with pytest.raises(Refusal, match="not lost"):
        signing.rotate_key(now=NOW, lost=True)
    shutil.rmtree(own_keys)
    signing.rotate_key(now=NOW, lost=True)
    assert found() == []
    assert found(trusted=[old]) == [UNTRUSTED]


def test_anyone_can_have_the_public_key_and_the_checkpoint(client):
    key = keys.signer().key
    page = client.get("/keys/").text
    assert str(key.public) in page
    assert "PRIVATE" not in page
    assert client.get("/keys/desk.pub").text == f"{key.public}\n"
    assert notes.is_signed(client.get("/checkpoint").text, key.public)
