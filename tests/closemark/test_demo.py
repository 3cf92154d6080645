from datetime import date

import pytest

from closemark.demo.build import build_demo
from closemark.management.commands import demo
from tests.demo import check_demo
from tests.desk import utc
from tests.processes import running_desk
from tests.shared import exhaustive


@exhaustive
@pytest.mark.parametrize(
    ("now", "in_progress"),
    [
        ("2026-12-24 17:00", date(2026, 12, 30)),  # the 28th and 29th share London's last close
        ("2027-07-03 23:59", date(2027, 7, 7)),  # a Saturday, before a holiday in New York
    ],
)
def test_at_any_hour_what_a_visitor_records_counts_in_the_issue_in_progress(db, now, in_progress):
    check_demo(build_demo(now=utc(now), days=1), now=utc(now), in_progress=in_progress)


def test_its_notices_are_written_with_its_own_address(settings, monkeypatch):
    def build(**_):
        raise InterruptedError(settings.SITE_URL)

    settings.SITE_URL, settings.ALLOWED_HOSTS = "http://127.0.0.1:8000", []
    monkeypatch.setattr(demo, "start_afresh", lambda: None)
    monkeypatch.setattr(demo.gc, "set_threshold", lambda _: None)
    monkeypatch.setattr(demo, "build_demo", build)
    with pytest.raises(InterruptedError, match=r":8123$"):
        demo.Command().handle(days=1, port=8123, no_serve=True)


def test_it_refuses_a_real_desk_and_leaves_it_whole(tmp_path):
    with running_desk(tmp_path) as desk:
        desk.run("init")
        desk.run("add_user", "owner", "--role", "admin")
        refused = desk.run("demo", "--no-serve", check=False)
        assert refused.returncode == 1
        assert "holds a real desk" in refused.stderr
        assert desk.run("token", "owner").stdout.startswith("cm_")
