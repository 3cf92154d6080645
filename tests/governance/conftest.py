import pytest

from tests.governance.proposals import REPORT, add_small_report
from tests.snapshots import remembered


@pytest.fixture
@remembered
def issued(desk):
    """The small report's first issue is out, on Monday 16 January 2017."""
    add_small_report(desk)
    desk.publish(REPORT)
    return desk
