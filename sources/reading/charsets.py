"""Mail's text, whose stated encoding is often not quite the one that was used."""

import re
from contextlib import suppress
from email import policy

from sources.reading.files import storable, unlabelled_text

# Mail programs give the standard's name to the larger set that Windows uses.
SUPERSETS = {
    "big5": "cp950",
    "euc-kr": "cp949",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "iso-2022-jp": "iso2022_jp_ext",
    "iso-8859-1": "cp1252",
    "ks_c_5601-1987": "cp949",
    "shift_jis": "cp932",
    "windows-31j": "cp932",
    "windows-874": "cp874",
    "x-sjis": "cp932",
}


def labelled_text(data: bytes, charset: str | None) -> str:
    charset = (charset or "utf-8").lower()
    for encoding in (SUPERSETS.get(charset, charset), "utf-8"):
        with suppress(LookupError, ValueError):
            return data.decode(encoding).removeprefix("\ufeff")
    return unlabelled_text(data) or data.decode(errors="replace")


def header_text(value: str) -> str:
    """With its encoded words decoded."""
    value = re.sub(r"(?<==\?)[\w-]+", lambda name: SUPERSETS.get(name[0].lower(), name[0]), value)
    return " ".join(storable(str(policy.default.header_factory("subject", value))).split())
