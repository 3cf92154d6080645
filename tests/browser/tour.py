"""Opens each kind of page in tests/whole_desk/routes.py once, by a link to it if there is one."""

from django.urls import resolve

from tests.whole_desk import routes

ROLES = ("subscriber", "submitter", "admin", "editor", "reporter", "compliance")
# These show a reporter what they show nobody else.
AGAIN_FOR_A_REPORTER = {"today", "board", "market"}
FILES_AND_FRAGMENTS = {
    *(name for name in routes.ROLES if name.startswith("api-") and name != "api-docs"),
    *("health", "metrics", "key-file", "checkpoint", "feed-certificate", "attachment"),
    *("history-workbook", "settlement-file", "download", "download-revision", "preview-pdf"),
    *("catalogue-export", "audit-export", "palette", "import-progress", "track-record"),
    *("heard-contacts", "heard-preview", "heard-chat", "heard-record"),
}


def kind_of(address):
    return resolve(address.partition("?")[0]).url_name


class Tour:
    def __init__(self, page, sessions, addresses):
        """Takes each role's session, and an address of each kind for when no link leads to it."""
        self.page, self.sessions, self.addresses = page, sessions, addresses
        self.seen = set(FILES_AND_FRAGMENTS)
        self.broken = []

    def __iter__(self):
        """The role and the kind, as each page is opened."""
        for role in ROLES:
            if role == "reporter":
                self.seen -= AGAIN_FOR_A_REPORTER
            self._become(role)
            yield from self._follow_links(role, "/")
        for kind, address in self.addresses.items():
            if kind not in self.seen:
                role = next(each for each in reversed(ROLES) if each in routes.ROLES[kind])
                self._become(role)
                if self.page.request.get(address, max_redirects=0).status != 405:
                    yield from self._follow_links(role, address)

    def _become(self, role):
        self.page.context.add_cookies([self.sessions[role]])

    def _follow_links(self, role, start):
        page, waiting = self.page, [(start, "the start")]
        for address, source in waiting:
            if kind_of(address) in self.seen and source != "the start":
                continue
            reply = page.goto(address)
            kind = kind_of(page.evaluate("location.pathname"))
            is_new = kind not in self.seen
            self.seen |= {kind, kind_of(address)}
            if not reply.ok:
                self.broken.append(f"{role} gets {reply.status} from {address}, after {source}")
            waiting += [(link, address) for link in page.evaluate("inspection.links()")]
            if is_new:
                yield role, kind
