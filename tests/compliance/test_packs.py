import csv
import hashlib
import io
import json
import os
import subprocess
import sys
import zipfile
from decimal import Decimal as D

import pytest
from django.core.management import CommandError
from django.urls import reverse
from pypdf import PdfReader

from audit import keys, tree
from audit.models import Entry
from audit.verifying.desk import verify
from common.refusals import Forbidden, Refusal
from compliance.packs import layout
from compliance.packs.checking import check
from compliance.packs.making import make_pack
from methodology.methods import value_method
from proofs import notes
from proofs.errors import ProofError
from proofs.keys import PrivateKey
from tests.commands import run
from tests.desk import JAPAN, KOREA, MONDAY
from tests.provable import EAX, SECRETS, correct_japan, publish_a_day
from tests.small_report import only_east_asia


def pack(desk, series=EAX, *, pseudonyms=False, by=None):
    made = make_pack(
        actor=by or desk.editor,
        now=desk.now,
        series=series,
        start=MONDAY,
        end=MONDAY,
        pseudonyms=pseudonyms,
    )
    return unzipped(made.content)


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.fixture
def faults(tmp_path):
    def of(files, key=None):
        with zipfile.ZipFile(tmp_path / "pack.zip", "w") as archive:
            for name, content in files.items():
                archive.writestr(name, content)
        return check(tmp_path / "pack.zip", [key or keys.signer().key.public]).faults

    return of


def rows(files, name):
    return list(csv.DictReader(io.StringIO(files[f"{name}.csv"].decode())))


def words(files):
    pages = PdfReader(io.BytesIO(files["summary.pdf"])).pages
    texts = [content.decode() for name, content in files.items() if name != "summary.pdf"]
    return " ".join([*(page.extract_text() for page in pages), *texts])


def signed_again(files, name, old, new):
    """What a desk that lied could do: it holds the key, but cannot change its ledger."""
    assert old in files[name]
    content = files[name].replace(old, new)
    text = notes.unverified_text(files[layout.MANIFEST].decode())
    manifest = json.loads(text.removeprefix(layout.HEADING))
    manifest["files"][name] = {"size": len(content), "sha256": hashlib.sha256(content).hexdigest()}
    note = notes.sign(f"{layout.HEADING}{json.dumps(manifest)}\n", keys.signer().key)
    return files | {name: content, layout.MANIFEST: note.encode()}


def test_a_pack_holds_the_evidence_and_any_change_to_it_is_caught(desk, faults, monkeypatch):
    only_east_asia(desk)
    publish_a_day(desk)
    correct_japan(desk, D("9.750"))
    files = pack(desk)
    assert faults(files) == []
    assert {EAX, JAPAN, KOREA} <= {row["series"] for row in rows(files, "prices")}
    assert rows(files, "corrections")[0]["approved_by"] == "editor2"
    assert '#panic("denies")' in words({"summary.pdf": files["summary.pdf"]})
    assert all(secret in words(files) for secret in SECRETS)
    assert Entry.objects.get(action="evidence-pack.made").actor == "editor"
    assert verify().faults == []

    for name in files.keys() - {layout.MANIFEST}:
        assert faults(files | {name: files[name] + b" "}) == [f"{name!r} is altered."]
    assert faults(files | {"more.txt": b""}) == ["'more.txt' is unlisted."]
    assert faults({n: files[n] for n in files if n != "rulings.csv"}) == [
        "'rulings.csv' is missing."
    ]
    redated = files[layout.MANIFEST].replace(b"2017-01-16", b"2017-01-17")
    with pytest.raises(ProofError, match="changed after it was signed"):
        faults(files | {layout.MANIFEST: redated})
    with pytest.raises(ProofError, match="no trusted key"):
        faults(files, PrivateKey.generate("another").public)

    inputs = layout.inputs_file(desk.market().assessment.signature_id)
    for name, old, new, fault in (
        (inputs, b'"9.90"', b'"9.91"', "does not record assessments.signature"),
        (layout.RECORDS, b'"9.475"', b'"9.476"', "does not record it"),
        (layout.LEDGER, b"rang Chaz", b"rang none", "is not in the signed ledger"),
    ):
        assert fault in faults(signed_again(files, name, old, new))[0]
    monkeypatch.setattr(value_method, "mean", lambda prices: max(prices) + 1)
    assert "Replay gives 10." in faults(files)[0]


def test_pseudonyms_hide_every_name_and_the_pack_still_verifies_offline(
    desk, compliance, faults, signed_in, tmp_path
):
    desk.record("bid", "9.40", source="Charlie", port="Chaz's jetty")
    only_east_asia(desk)
    publish_a_day(desk)
    path, dates = tmp_path / "made.zip", ("--from", MONDAY, "--to", MONDAY)
    run("evidence_pack", EAX, path, *dates, "--user", "compliance", "--pseudonyms")
    with pytest.raises(CommandError, match="File exists"):
        run("evidence_pack", EAX, path, *dates, "--user", "compliance")
    asked = {"series": JAPAN, "start": MONDAY, "end": MONDAY, "pseudonyms": "on"}
    other = unzipped(signed_in(compliance).post(reverse("evidence-pack"), asked).content)
    files = unzipped(path.read_bytes())
    assert faults(other) == []
    assert not [secret for secret in SECRETS if secret in words(files)]

    ours, theirs = ({row["source"] for row in rows(f, "observations")} for f in (files, other))
    assert len(ours) == len(theirs) == 2 and not ours & theirs
    frozen = json.loads(files[layout.inputs_file(desk.market().assessment.signature_id)])
    assert {row["source"] for row in frozen["rows"]} == ours
    assert all(row["source_group"] in ours for row in frozen["rows"])
    shown = {each["record_type"] for each in json.loads(files[layout.LEDGER]) if each["body"]}
    assert shown == {"publishing.edition"}

    home, key = tmp_path / "no-desk", str(keys.signer().key.public)
    command = [sys.executable, "-m", "closemark", "verify_pack", str(path), "--key", key]
    done = subprocess.run(
        command, env=os.environ | {"CLOSEMARK_HOME": str(home)}, capture_output=True, text=True
    )
    assert done.returncode == 0 and "prices replay" in done.stdout, done.stderr
    assert not home.exists()


def test_a_pack_is_refused_to_a_reporter_and_where_nothing_was_published(desk):
    with pytest.raises(Forbidden):
        pack(desk, by=desk.reporter)
    with pytest.raises(Refusal, match="published no price"):
        pack(desk)
    assert not Entry.objects.filter(action="evidence-pack.made").exists()


def test_proofs_made_together_are_those_made_singly(desk, monkeypatch):
    monkeypatch.setattr(tree, "BLOCK", 4)
    size = Entry.objects.count()
    singly = [tree.inclusion_proof(sequence, size) for sequence in range(1, size + 1)]
    assert size > 16 and tree.inclusion_proofs(range(1, size + 1), size) == singly
