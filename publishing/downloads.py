"""Files as subscribers get them. An edition's manifest lists its own by these names."""

from collections.abc import Iterable, Sequence
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from catalogue.labels import demo_label
from common.spreadsheets import csv_lines
from proofs import manifests
from publishing.formats import FORMATS
from publishing.models import Edition

MANIFEST = manifests.EXTENSION  # stored as one more of an edition's files
ZIP = "zip"  # of all of those, made when it is asked for


def file_stem(edition: Edition) -> str:
    revised = f"-r{edition.revision}" if edition.revision > 1 else ""
    return f"{edition.report}-{edition.date:%Y%m%d}{revised}"


def file_name(edition: Edition, extension: str) -> str:
    return f"{file_stem(edition)}.{extension}"


def content_type(extension: str) -> str:
    if (last := extension.rpartition(".")[2]) in FORMATS:
        return FORMATS[last].content_type
    others = {MANIFEST: "text/plain; charset=utf-8", ZIP: "application/zip"}
    return others.get(extension, "application/octet-stream")


def download_of(content: bytes, name: str, extension: str) -> HttpResponse:
    headers = {"Content-Disposition": content_disposition_header(True, f"{name}.{extension}")}
    return HttpResponse(content, content_type=content_type(extension), headers=headers)


def csv_download(
    name: str, columns: Sequence[str], rows: Iterable[Sequence[object]]
) -> HttpResponse:
    """For a person to open: without the byte order mark, Excel garbles a unit such as €/t."""
    labels = [label] if (label := demo_label()) else []
    lines = csv_lines([*columns, *["label"] * len(labels)], ([*row, *labels] for row in rows))
    return download_of("".join(lines).encode("utf-8-sig"), name, "csv")


def content_of(edition: Edition, extension: str) -> bytes | None:
    if extension == ZIP:
        return _zipped(edition)
    file = edition.files.filter(format=extension).first()
    return bytes(file.content) if file else None


def _zipped(edition: Edition) -> bytes:
    buffer = BytesIO()
    stamp = max(edition.published_at.timetuple()[:6], (1980, 1, 1, 0, 0, 0))  # zip's first date
    with ZipFile(buffer, "w") as archive:
        for file in edition.files.order_by("pk"):
            member = ZipInfo(file_name(edition, file.format), stamp)
            member.external_attr = 0o644 << 16
            archive.writestr(member, bytes(file.content), ZIP_DEFLATED)
    return buffer.getvalue()
