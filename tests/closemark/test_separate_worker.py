import json

from tests.processes import fetch, require_postgresql, running_desk, wait_for

FINISH_THE_ISSUE = """
from django.utils import timezone
from accounts.models import User
from assessments.selectors import date_in_progress
from assessments.services.signing import close_early
from catalogue.selectors import catalogue_on
from tests.desk import Desk

desk = Desk.__new__(Desk)
vars(desk).update({user.username: user for user in User.objects.all()}, now=timezone.now())
desk.date = date_in_progress(catalogue_on(desk.now.date()).reports["lng-daily"], desk.now)
codes = [market.code for market in desk.draft().markets]
close_early(actor=desk.editor, now=desk.now, on=desk.date, series=codes, reason="A test")
for market in desk.draft().markets:
    for held in market.held:
        desk.rule(market.observations[held.row], admit=False)
desk.make_ready()
print(desk.request().date)
"""


def test_a_redis_worker_publishes_and_the_site_never_does(tmp_path):
    require_postgresql()
    with running_desk(tmp_path, with_redis=True) as desk:
        desk.run("demo", "--days", 1, "--no-serve")
        address = desk.serve().address
        token = desk.run("token", "subscriber").stdout.strip()
        on = desk.python(FINISH_THE_ISSUE)

        def index():
            url = f"{address}/api/v1/prices/?series=lng-eax&from={on}"
            return json.loads(fetch(url, headers={"Authorization": f"Bearer {token}"})[1])[
                "results"
            ]

        assert (index(), fetch(f"{address}/healthz")[0]) == ([], 503)
        desk.start("worker")
        assert len(wait_for(index, "the issue")) == 7
