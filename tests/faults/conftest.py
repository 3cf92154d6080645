import pytest

from tests.faults.rig import POSTGRESQL, rigged


@pytest.fixture
def rig(tmp_path):
    """On SQLite, the one-process desk. On PostgreSQL, one with Redis and separate workers."""
    with rigged(tmp_path, with_redis=bool(POSTGRESQL)) as rig:
        rig.mail_up.enter_context(rig.mail.up())
        yield rig
