"""Seeded: a table reads back from any dialect, and damage gives a result or a refusal."""

import csv
import io
import random
from contextlib import suppress
from datetime import date, timedelta
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

from tabular import cells
from tabular.errors import TableError
from tabular.prices import read_prices
from tabular.records import Column, read_records
from tests.tabular.writing import workbook, zipped

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=200)

DATE_FORMS = [
    *("%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%Y%m%d", "%d-%b-%y", "%b %d, %Y"),
    *("%A %d %B %Y", "%Y-%m-%dT00:00:00Z", "%m/%d/%Y 12:00 AM"),
]
dialects = st.fixed_dictionaries(
    {
        "delimiter": st.sampled_from(",;\t|"),
        "lineterminator": st.sampled_from(["\n", "\r\n", "\r"]),
        "quoting": st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    }
)
encodings = st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
COLUMNS = [Column("name", "text"), Column("price", "decimal"), Column("time", "datetime")]


def write(rows, dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


@seeded
@given(
    days=st.dictionaries(st.integers(1, 9000), st.integers(-(10**7), 10**7), max_size=12),
    dialect=dialects,
    encoding=encodings,
    date_form=st.sampled_from(DATE_FORMS),
    marks=st.sampled_from([("", "."), (",", "."), ("", ","), (".", ","), (" ", ",")]),
    currency=st.sampled_from(["", "$", "€ "]),
    head=st.sampled_from([[], [["Date", "Price"]], [["Brent, daily"], [], [" DAY ", "Crude"]]]),
    foot=st.sampled_from([[], [[], ["Source: an agency, 2024"]]]),
    one_column=st.booleans(),
)
def test_prices_read_back(
    days, dialect, encoding, date_form, marks, currency, head, foot, one_column
):
    # The 25th shows the order of day and month.
    table = [
        (date(1999, 12, 25) + timedelta(days=day), Decimal(cents).scaleb(-2))
        for day, cents in {0: 150, **days}.items()
    ]
    spelling = {ord(","): marks[0], ord("."): marks[1]}
    body = [[f"{d:{date_form}}", currency + f"{v:,}".translate(spelling)] for d, v in table]
    text = write(head + body + foot, dialect)
    if one_column:
        text = write([[line] for line in text.splitlines()], {"quoting": csv.QUOTE_ALL})
    rows = read_prices(text.encode(encoding)).rows
    assert [(row.date, str(row.value)) for row in rows] == [(d, str(v)) for d, v in sorted(table)]


@seeded
@given(
    names=st.lists(st.text("ab é,;|\t\n\"'=1", max_size=12).map("A{}z".format), max_size=6),
    dialect=dialects,
    encoding=encodings,
)
def test_text_reads_back(names, dialect, encoding):
    if dialect["lineterminator"] == "\r":  # the writer would leave a \n in a cell unquoted
        dialect = dialect | {"quoting": csv.QUOTE_ALL}
    text = write([["price", "name"], *(["1.5", name] for name in names)], dialect)
    assert [r.values["name"] for r in read_records(text.encode(encoding), COLUMNS)] == names


@seeded
@given(st.text() | st.text("0123456789-/.,: THQMZe+()$²٣", max_size=24))
def test_any_cell_gives_a_value_or_a_refusal(text):
    for parse in (cells.parse_date, cells.parse_datetime, cells.parse_period, cells.parse_decimal):
        with suppress(TableError):
            assert parse(text) is not None


def damaged(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        at = chance.randrange(len(data) + 1)
        pieces = [b"", chance.randbytes(1), *(bytes([byte]) for byte in b'",;\n\r\t-./09 #')]
        data[at : at + chance.choice([0, 1, 1, 9])] = chance.choice(pieces)
    return bytes(data)


def test_damaged_files_give_a_result_or_a_refusal():
    chance = random.Random(8)
    text = b"Title\ndate,period,low,high\n,,$/t,$/t\n13/01/17,Mar-17,1.5,2\n14/01/17,1M,2,3\n"
    records = b'name;price;time\n"A;b";1,5;2017-01-16 10:00+08:00\nB;2;Jan 16 2017 4pm\n'
    ecb = b"Date,USD,JPY,GBP,\n2017-01-12,1.1,120,0.8,\n"
    samples = [text, records, ecb, b"42747 5\n42748 6\n", zipped({"a.csv": text})] * 200
    samples += [workbook({"A": [["date", "price"], [date(2017, 1, 12), 1.5]]})] * 4
    outcomes = set()
    for sample in samples:
        data = damaged(sample, chance)
        for read in (read_prices, lambda data: read_records(data, COLUMNS)):
            try:
                read(data)
                outcomes.add("read")
            except TableError as error:
                assert "\0" not in str(error)
                outcomes.add("refused")
    assert outcomes == {"read", "refused"}
