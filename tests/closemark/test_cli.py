import json
import sys

import pytest
from django.core.management import get_commands

from closemark import cli, health


@pytest.mark.parametrize("name", ["changepassword", "createsuperuser", "clean_old_history"])
def test_a_librarys_command_cannot_go_round_the_ledger(name, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["closemark", name, "--help"])
    with pytest.raises(SystemExit, match="no entry in its ledger"):
        cli.main()


def test_the_commands_that_are_shut_exist():
    assert cli.OFF_THE_LEDGER.keys() <= get_commands().keys()


def test_health_answers_in_json(monkeypatch, tmp_path, capsys):
    monkeypatch.setenv("CLOSEMARK_HOME", str(tmp_path))
    health.pulse("worker")
    health.main(["worker", "--json"])
    assert json.loads(capsys.readouterr().out) == {"worker": True}
