from accounts.models import User
from common.paging import newest_first


def test_pages_cover_every_row_once(db, person, rf):
    a, b, c, d = (person(name, "reporter") for name in "abcd")
    first = newest_first(rf.get("/", {"before": "x"}), User.objects.all(), size=2)
    second = newest_first(rf.get("/", {"before": first.older}), User.objects.all(), size=2)
    assert (first.rows, second.rows, second.older) == ([d, c], [b, a], None)
