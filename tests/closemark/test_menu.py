import re

from tests.desk import JAPAN, MONDAY

SECTIONS = {
    "/compliance/": "Compliance",
    "/patterns/": "Compliance",
    "/patterns/reviews/add/": "Compliance",
    "/training/": "Compliance",
    "/training/record/": "Compliance",
    "/audit/": "Compliance",
    "/audit/1/": "Compliance",
    "/sources/records/": "Sources",
    f"/markets/{JAPAN}/{MONDAY}/": "Board",
    f"/why/{JAPAN}/{MONDAY}/": "Issues",
}


def marked(client, path):
    menu = client.get(path).text.partition('<nav aria-label="Main">')[2].partition("</nav>")[0]
    return re.findall(r'aria-current="page">([^<]+)', menu)


def test_a_page_marks_its_section_whatever_its_address(small, compliance, subscriber, signed_in):
    client = signed_in(compliance)
    for path, section in SECTIONS.items():
        assert marked(client, path) == [section], path
    client = signed_in(subscriber())
    for path in ("/alerts/", "/email/", "/feeds/"):
        assert marked(client, path) == ["Portal"], path
