"""From bytes to text."""

import codecs
import re

from tabular.errors import TableError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_OTHER_SCRIPTS = ["cp1251", "cp1253", "cp932", "cp949", "cp950", "gb18030"]
_CONTROL = re.compile("[\x00-\x08\x0e-\x1f]")
_SAMPLE = 200_000


def decode(data: bytes) -> str:
    text = _decode(data).removesuffix("\x1a").replace("\ufeff", "")
    if control := _CONTROL.search(text):
        row = text.count("\n", 0, control.start()) + 1
        raise TableError(
            f"Row {row}: the control character {control[0]!r} shows that the file is damaged or "
            "is not a table. Save it again as CSV or XLSX."
        )
    return text


def _decode(data: bytes) -> str:
    encoding = _evident_encoding(data)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding is None and (text := _decode_windows(data, error)):
            return text
        row = data.count(b"\n", 0, error.start) + 1
        raise TableError(
            f"Row {row}: the text is damaged, cut off or in mixed encodings, or the file is not "
            "a table. Save it again as UTF-8 CSV."
        ) from None


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_windows(data: bytes, error: UnicodeDecodeError) -> str | None:
    """Western unless whole words are not ASCII, since a detector misjudges a few accents."""
    start = data.rfind(b"\n", 0, error.start) + 1
    sample = data[start : start + _SAMPLE]
    encoding = "cp1252"
    if not data[:start].isascii():
        return None  # earlier rows were UTF-8
    if re.search(rb"[\x80-\xff]{4}", sample):
        from charset_normalizer import from_bytes

        whole_lines = sample.rpartition(b"\n")[0] if len(sample) == _SAMPLE else sample
        guess = from_bytes(whole_lines, cp_isolation=_OTHER_SCRIPTS).best()
        if guess is None:
            return None
        encoding = guess.encoding
    elif re.search(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}", sample):
        return None  # later rows are UTF-8
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None
