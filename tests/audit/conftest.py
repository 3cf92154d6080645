import shutil

import pytest


@pytest.fixture
def own_keys(settings, tmp_path, django_db_setup):
    """A copy of the keys folder, since a test's rollback does not undo changes to files."""
    shutil.copytree(settings.HOME / "keys", tmp_path / "home" / "keys")
    settings.HOME = tmp_path / "home"
    return settings.HOME / "keys"
