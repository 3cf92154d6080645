import json
from io import StringIO

import pytest
from django.core.management import call_command


@pytest.fixture
def run(db):
    """Runs a command, and returns its JSON."""

    def run_command(*arguments):
        out = StringIO()
        call_command(*map(str, arguments), "--json", stdout=out)
        return json.loads(out.getvalue())

    return run_command


@pytest.fixture
def file_of(tmp_path):
    def write(*lines):
        path = tmp_path / "table.csv"
        path.write_text("\n".join([*lines, ""]), encoding="utf-8")
        return path

    return write
