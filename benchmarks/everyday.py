"""The other pages and the scheduled tasks, at ten years and at one: does any grow with age?"""

from collections.abc import Iterator
from statistics import median

from benchmarks.aged import MARKET, REPORT, Scene, aged_desk, served
from benchmarks.desks import Desk
from benchmarks.harness import Bench, Result, ms

REQUESTS = 5


def run(bench: Bench) -> Iterator[Result]:
    with aged_desk(bench, years=1) as younger, aged_desk(bench, years=10) as older:
        young, old = _measure(younger), _measure(older)
    for name in old:
        yield Result(f"{name}, at ten years", ms(old[name]), peer=f"One year: {ms(young[name])}")


def pages(scene: Scene) -> dict[str, tuple[str, str]]:
    """Who asks for each page, and its path."""
    audit, last = "/audit/", scene.last_published
    return {
        "A market": ("reporter", f"/markets/{MARKET}/{scene.on}/"),
        "Observations": ("reporter", "/observations/"),
        "A market's observations": ("reporter", f"/observations/?series={MARKET}"),
        "Flags": ("editor", "/flags/"),
        "The publishing page": ("editor", f"{scene.board}publish/"),
        "Sources": ("reporter", "/sources/"),
        "The log": ("reporter", "/sources/log/"),
        "Issues": ("subscriber", "/issues/"),
        "An issue": ("subscriber", f"/issues/{REPORT}/{last}/"),
        "The portal": ("subscriber", "/portal/"),
        "Search": ("subscriber", "/portal/search/?q=japan"),
        "Why this price": ("subscriber", f"/why/{MARKET}/{last}/"),
        "Compliance": ("compliance", "/compliance/"),
        "Audit, by person": ("compliance", f"{audit}?person=admin"),
        "Audit, by action": ("compliance", f"{audit}?action=user"),
        "Audit, by series": ("compliance", f"{audit}?series={MARKET}"),
        "Audit, by date": ("compliance", f"{audit}?date={last}"),
        "Audit, by record": ("compliance", f"{audit}?record_type=accounts.user&record_id=1"),
        "Health": ("admin", "/healthz"),
    }


def _measure(desk: Desk) -> dict[str, float]:
    found = {}
    with served(desk, desk.call("benchmarks.scenes:open_markets")) as scene:
        for name, (user, path) in pages(scene).items():
            client = scene.client(user)
            found[name] = median(client.get(path).seconds for _ in range(REQUESTS))
    return found | desk.call("benchmarks.scenes:time_tasks", scene.clock)
