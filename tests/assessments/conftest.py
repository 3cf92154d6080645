import pytest

from tests import snapshots
from tests.small_report import only_east_asia


@pytest.fixture
@snapshots.remembered
def east_asia(desk):
    """The desk, with a daily that is quick to publish."""
    only_east_asia(desk)
    return desk
