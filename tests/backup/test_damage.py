"""A file that is not a whole backup is refused before the database is even opened."""

import io
import json
import os
from zipfile import ZipFile

import msgspec
import pytest
from django.core.management import CommandError

from closemark.backup import archive
from common.refusals import Refusal
from tests.backup.repacking import member, repacked
from tests.commands import run
from tests.desk import utc

PRICES = "tables/market_data_price.jsonl"


@pytest.fixture
def small(tmp_path):
    """A sound archive, of few enough bytes to damage each in turn."""
    manifest = archive.Manifest(
        format=1,
        release="0.1.0",
        made_at=utc("2017-01-16"),
        database="sqlite",
        migrations=[("audit", "0001_initial")],
        tables={"market_data_price": archive.Table(["sequence"], 1)},
        keys=["secret_key"],
    )
    path = tmp_path / "small.zip"
    with path.open("w+b") as file:
        with archive.new_archive(file) as members:
            with members.open(PRICES, "w", force_zip64=True) as rows:
                rows.write(b"[1]\n")
            archive.describe(members, manifest, {"secret_key": b"hush"})
        archive.seal(file)
    with archive.opened(path) as sound:
        assert msgspec.to_builtins(sound.manifest) == msgspec.to_builtins(manifest)
    return path


def refusal(path):
    """The tests' guard on the database would raise something else, were it opened."""
    with pytest.raises(CommandError) as refused:
        run("restore", path)
    return str(refused.value)


def test_any_changed_byte_and_any_cut_is_refused(small):
    def assert_refused():
        with pytest.raises(Refusal, match=r"damaged|not a Closemark|empty"), archive.opened(small):
            pass

    whole = small.read_bytes()
    with small.open("r+b") as file:
        for at, byte in enumerate(whole):
            os.pwrite(file.fileno(), bytes([byte ^ (1 << at % 8)]), at)
            assert_refused()
            os.pwrite(file.fileno(), bytes([byte]), at)
        for length in reversed(range(len(whole))):
            file.truncate(length)
            assert_refused()


def test_the_refusal_names_the_cause(original, tmp_path):
    whole, other = original.file.read_bytes(), io.BytesIO()
    with ZipFile(other, "w") as members:
        members.writestr("manifest.json", "{}")
    for content, cause in [
        (b"", "is empty"),
        (b"date,value\n2017-01-16,9.55\n", "is not a Closemark backup"),
        (other.getvalue(), "is not a Closemark backup"),
        (whole[: len(whole) // 2], "is damaged: it is cut short"),
        (whole[:5000] + bytes([whole[5000] ^ 1]) + whole[5001:], "does not match its checksum"),
        (whole + b"\n", "does not match its checksum"),
    ]:
        (tmp_path / "file").write_bytes(content)
        assert cause in refusal(tmp_path / "file")
    os.mkfifo(tmp_path / "pipe")
    assert "is a pipe" in refusal(tmp_path / "pipe")
    assert "is a folder" in refusal(tmp_path)
    assert "No such file" in refusal(tmp_path / "absent")


def test_members_must_be_those_listed_and_keys_stay_in_the_home(small, tmp_path):
    outside = str(tmp_path / "outside")
    for members, manifest, cause in [
        ({PRICES: None}, {}, f"'{PRICES}' is missing"),
        ({"home/secret_key": None}, {}, "'home/secret_key' is missing"),
        ({"manifest.json": None}, {}, "'manifest.json' is missing"),
        ({"manifest.json": "[" * 5000}, {}, "manifest is not valid"),
        ({"../outside": "x"}, {}, "'../outside' has been added"),
        *(
            ({f"home/{name}": "x"}, {"keys": ["secret_key", name]}, "manifest is not valid")
            for name in ("../outside", outside, "keys/../../a.key", "desk.sqlite3", "secret_key\n")
        ),
    ]:
        assert cause in refusal(repacked(small, tmp_path / "changed.zip", members, **manifest))
    assert {path.name for path in tmp_path.iterdir()} == {"small.zip", "changed.zip"}


def test_a_later_format_or_migration_is_refused_as_newer(small, tmp_path):
    later = repacked(small, tmp_path / "later.zip", {"manifest.json": json.dumps({"format": 2})})
    assert "newer release of Closemark, in format 2" in refusal(later)
    migrations = json.loads(member(small, "manifest.json"))["migrations"] + [["new_app", "0001"]]
    assert "its migration new_app.0001" in refusal(repacked(small, later, migrations=migrations))
