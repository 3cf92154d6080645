import json
import os
import shutil
import subprocess
import sys
from io import BytesIO
from zipfile import ZipFile

import msgspec
import pytest
from django.core.management import call_command

from audit import keys, signing
from audit.models import Entry
from jobs import outbox
from market_data.models import Price
from proofs import manifests, verify_issue
from proofs.errors import ProofError
from publishing.formats import FORMATS
from publishing.models import Edition
from tests.desk import MONDAY
from tests.shared import ROOT

STEM = "lng-daily-20170116"


@pytest.fixture
def key(own_keys, db):
    return str(keys.signer().key.public)


@pytest.fixture
def download(small, desk, key, signed_in, tmp_path):
    def fetch(extension, on=MONDAY):
        reply = signed_in(desk.editor).get(f"/issues/lng-daily/{on}.{extension}")
        path = tmp_path / reply["Content-Disposition"].split('"')[1]
        path.write_bytes(reply.content)
        return path

    return fetch


def refusal(path, key, *more):
    try:
        verify_issue.main([str(path), "--key", key, *more])
    except SystemExit as stop:
        return stop.code
    return None


def test_a_subscriber_verifies_a_zip_with_no_desk(download, key, tmp_path):
    (tmp_path / "desk.pub").write_text(f"{key}\n")
    command = ["verify_issue", download("zip"), "--key", tmp_path / "desk.pub", "--json"]
    variables = {"CLOSEMARK_HOME": str(tmp_path / "none"), "DATABASE_URL": "nonsense"}
    done = subprocess.run(
        [sys.executable, ROOT / "manage.py", *command],
        env=os.environ | variables,
        capture_output=True,
        check=True,
    )
    assert json.loads(done.stdout)["files"] == {f"{STEM}.{name}": "intact" for name in FORMATS}
    assert not (tmp_path / "none").exists()


def test_files_beside_their_manifest_are_each_checked(download, key):
    manifest, csv = download("manifest"), download("csv")
    assert f"{STEM}.pdf' is missing" in refusal(manifest, key)
    assert refusal(manifest, key, "--partial") is None
    for extension in FORMATS:
        download(extension)
    assert refusal(manifest, key) is None
    assert "no trusted key" in refusal(manifest, str(signing.new_key().public))
    csv.write_bytes(csv.read_bytes().replace(b"9.550", b"9.560"))
    assert f"{STEM}.csv' is altered" in refusal(manifest, key, "--partial")
    manifest.write_bytes(manifest.read_bytes().replace(b'"revision": 1', b'"revision": 2'))
    assert "changed after it was signed" in refusal(manifest, key)


def test_a_zip_that_was_added_to_or_cut_fails(download, key):
    path = download("zip")
    with ZipFile(path, "a") as archive:
        archive.writestr("correction.csv", "9.560")
    assert "'correction.csv' is unlisted" in refusal(path, key)
    path.write_bytes(path.read_bytes()[:1000])
    assert "damaged" in refusal(path, key)


def test_the_checkpoint_covers_the_issue_and_shows_nobody(download):
    note, signer = download("manifest").read_text(), keys.signer().key
    size = manifests.verify(note, [signer.public]).head.size
    assert Entry.objects.get(action="prices.published").sequence < size
    assert "editor" not in note
    call_command("verify", "--checkpoint", download("zip"))
    manifest = manifests.unverified(note)
    other = msgspec.structs.replace(manifest.issue, files={})
    for change in ({"issue": other}, {"proof": manifest.proof[1:]}):
        forged = manifests.sign(msgspec.structs.replace(manifest, **change), signer)
        with pytest.raises(ProofError, match="does not cover"):
            manifests.verify(forged, [signer.public])


def test_the_first_key_verifies_issues_from_before_and_after_rotation(desk, download, key):
    signing.rotate_key(now=desk.now)
    newest = str(signing.rotate_key(now=desk.now))
    desk.go_to(MONDAY.replace(day=17))
    desk.publish()
    assert refusal(download("zip"), key) is None
    assert refusal(download("zip", desk.date), key) is None
    assert refusal(download("zip", desk.date), newest) is None
    assert len(ZipFile(BytesIO(download("zip").read_bytes())).namelist()) == len(FORMATS) + 1


def test_without_the_key_the_issue_is_held_back_whole(desk, own_keys):
    desk.make_ready()
    issue = desk.request()
    shutil.rmtree(own_keys)
    outbox.drain(desk.now)
    issue.refresh_from_db()
    assert "its private key is not in" in issue.held_back
    assert (issue.published_at, Edition.objects.count(), Price.objects.count()) == (None, 0, 0)


def test_the_zip_and_manifest_need_a_subscription(download, person, signed_in):
    client = signed_in(person("stranger", "subscriber"))
    for extension in ("zip", "manifest"):
        assert client.get(f"/issues/lng-daily/{MONDAY}.{extension}").status_code == 404
