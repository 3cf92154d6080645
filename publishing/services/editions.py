"""Stores an edition, first or revised: its files, its prices and the manifest that signs them."""

from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime

from accounts.models import User
from audit import keys, ledger, signing, tree
from audit.keyring import CannotSign
from common.canonical import plain_data
from common.transactions import writing
from jobs import outbox
from market_data.services.store import NewPrice, append_prices
from proofs import manifests
from proofs.errors import ProofError
from publishing.downloads import MANIFEST, file_name
from publishing.formats import FORMATS
from publishing.formats.contents import Contents
from publishing.formats.listings import render_listings
from publishing.models import Edition, IssueFile


def render_files(contents: Contents, *, data_only: bool = False) -> dict[str, bytes]:
    """Slow, so call it before taking the lock."""
    if data_only:
        return _data_files(contents)
    # Typst lets go of the interpreter, so the other files are made while it sets the PDF.
    with ThreadPoolExecutor(max_workers=1) as beside:
        pdf = beside.submit(FORMATS["pdf"].render, contents)
        others = _data_files(contents) | render_listings(contents.document)
        return {"pdf": pdf.result(), **others}


def _data_files(contents: Contents) -> dict[str, bytes]:
    return {name: each.render(contents) for name, each in FORMATS.items() if name != "pdf"}


@writing()
def store_edition(
    edition: Edition,
    *,
    files: Mapping[str, bytes],
    new_prices: Sequence[NewPrice],
    actor: User,
    now: datetime,
    reason: str = "",
) -> Edition:
    """Stores all of it, or raises `CannotSign` and stores none."""
    signer = keys.signer()
    ledger.save(edition, "edition.stored", actor=actor, now=now, reason=reason)
    for extension, content in files.items():
        _store_file(edition, extension, content, actor, now)
    append_prices(
        new_prices, "prices.published", actor=actor, now=now, reason=reason, record=edition
    )
    _store_file(edition, MANIFEST, _manifest(edition, files, signer, now).encode(), actor, now)
    outbox.enqueue("publishing.queue_mail", now=now, edition_id=edition.pk)
    return edition


def _store_file(
    edition: Edition, extension: str, content: bytes, actor: User, now: datetime
) -> None:
    file = IssueFile(edition=edition, format=extension, content=content)
    ledger.save(file, "file.stored", actor=actor, now=now)


def _manifest(
    edition: Edition, files: Mapping[str, bytes], signer: keys.Signer, now: datetime
) -> str:
    listing = manifests.Listing(
        report=edition.report,
        date=plain_data(edition.date),
        revision=edition.revision,
        published_at=plain_data(edition.published_at),
        files={file_name(edition, name): manifests.File.of(files[name]) for name in files},
    )
    # Subscribers are shown this entry whole, so it names nobody and gives no reason.
    entry = ledger.write(
        "edition.sealed", actor=None, now=now, record=edition, after=plain_data(listing)
    )
    checkpoint = signing.sign_checkpoint(now=now)
    try:
        proof = tree.inclusion_proof(entry.sequence, checkpoint.size)
    except ProofError as error:
        raise CannotSign(f"{error} Run: closemark verify") from None
    manifest = manifests.Manifest(listing, entry.body, proof, checkpoint.note, signer.handovers)
    return manifests.sign(manifest, signer.key)
