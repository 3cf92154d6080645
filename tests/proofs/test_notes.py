from itertools import count

import pytest

from proofs import handovers, notes
from proofs.checkpoints import TreeHead
from proofs.errors import ProofError
from proofs.keys import PrivateKey, PublicKey

# The example that c2sp.org/signed-note publishes.
KEY = "example.com/foo+530d903a+AekyeRrm56hApGFkyQR4ZCbV54Id2LKaANYcrnKv3U2k"
NOTE = (
    "This is an example message.\n\n— example.com/foo Uw2QOkn8srV1yJGh2VYRlL1Tnagv1YEq6TfXppzi2ON"
    "ncAlTgK7Ztg1ERYNZXsYjOBH3mFXmRKuwHjG1Yu72IneyaQM=\n"
)
FIRST, SECOND, THIRD = (PrivateKey.generate("desk") for _ in range(3))


def test_the_published_example_verifies():
    key = PublicKey.parse(KEY)
    assert str(key) == KEY
    assert notes.verified_text(NOTE, [key]) == "This is an example message.\n"


@pytest.mark.parametrize(
    "note",
    [NOTE.replace("an ex", "no ex"), NOTE[:-1], NOTE[:-6] + "\n", NOTE.replace("\n", "\r\n"), ""],
)
def test_a_changed_note_does_not(note):
    assert not notes.is_signed(note, PublicKey.parse(KEY))


def test_other_signatures_are_ignored_but_are_not_enough():
    note = notes.sign("Text\n\nwith a gap\n", FIRST, SECOND)
    assert notes.verified_text(note, [SECOND.public]) == "Text\n\nwith a gap\n"
    with pytest.raises(ProofError, match="no trusted key"):
        notes.verified_text(note, [THIRD.public])


@pytest.mark.parametrize(
    "text", ["", KEY[:-1], KEY.replace("530d", "531d"), FIRST.reveal()], ids=count()
)
def test_a_mistyped_key_is_refused(text):
    with pytest.raises(ProofError):
        PublicKey.parse(text)


def test_a_private_key_is_shown_only_when_asked():
    assert PrivateKey.parse(FIRST.reveal()) == FIRST
    assert repr(FIRST) == "PrivateKey(name='desk')"


def test_a_checkpoint_is_three_lines():
    text = f"desk\n12\n{'A' * 43}=\n"
    assert TreeHead("desk", 12, bytes(32)).text == text
    assert TreeHead.parse(text + "an extension\n") == ("desk", 12, bytes(32))
    with pytest.raises(ProofError):
        TreeHead.parse(text.replace("12", "012"))


def test_trust_passes_forwards_and_only_by_the_old_keys_signature():
    honest = notes.sign(handovers.text_of(FIRST.public, SECOND.public), FIRST, SECOND)
    claimed = notes.sign(handovers.text_of(SECOND.public, THIRD.public), THIRD)
    chain = [honest, claimed]
    assert handovers.with_successors([FIRST.public], chain) == {FIRST.public, SECOND.public}
    assert handovers.with_successors([SECOND.public], chain) == {SECOND.public}
