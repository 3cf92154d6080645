"""Against a real mail server, which each test starts on this machine."""

import socket
from contextlib import contextmanager
from datetime import timedelta
from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller

from closemark.mail import mail_settings
from compliance.models import Dispatch
from compliance.services import complaints
from jobs import outbox
from jobs.models import Job
from reminders.services import remind, settle
from tests.compliance.cases import NOW, assign, complain


class Server:
    def __init__(self, port):
        self.port = port
        self.received = []

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("unknown"):
            return f"550 No mailbox {address}"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        message = message_from_bytes(envelope.content, policy=policy.default)
        self.received.append((envelope.rcpt_tos, message))
        return "250 OK"

    @contextmanager
    def up(self):
        controller = Controller(self, hostname="127.0.0.1", port=self.port)
        controller.start()
        yield
        controller.stop()


@pytest.fixture
def server(settings):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    for name, value in mail_settings(f"smtp://127.0.0.1:{port}").items():
        setattr(settings, name, value)
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.SENDS_EMAIL = True
    return Server(port)


def run_jobs(minutes):
    for job in Job.objects.order_by("pk"):
        outbox.run(job.pk, lambda: NOW + timedelta(minutes=minutes))


def acknowledged(officer, **more):
    made = assign(complain(**more), officer, officer)
    return complaints.acknowledge(actor=officer, now=NOW, complaint=made, version=2)


def test_a_reminder_waits_while_the_server_is_down_then_goes_once(server, person):
    user = person("amal", "editor", email="amal@example.org")
    for key in ("kept", "done"):
        remind([user], now=NOW, key=key, text=f"Señal\n{key}", path="/compliance/")
    run_jobs(0)
    assert [job.failures for job in Job.objects.all()] == [1, 1]
    settle(now=NOW, key="done")
    with server.up():
        run_jobs(1)
        Job.objects.update(done_at=None)  # delivered twice
        run_jobs(2)
    [(recipients, message)] = server.received
    assert (recipients, message["Subject"]) == (["amal@example.org"], "Señal kept")
    assert "/compliance/" in message.get_content()


def test_a_reply_is_kept_while_the_server_is_down_then_goes_once(server, compliance, signed_in):
    made = acknowledged(compliance)
    run_jobs(0)
    assert "not yet emailed" in signed_in(compliance).get(f"/compliance/complaints/{made.pk}/").text
    with server.up():
        run_jobs(1)
        Job.objects.update(done_at=None)
        run_jobs(2)
    [(recipients, message)] = server.received
    assert recipients == ["marker@example.org"]
    assert message.get_content().splitlines() == made.replies.get().text.splitlines()
    assert Dispatch.objects.get().sent_at == NOW + timedelta(minutes=1)


def test_a_refused_address_stays_out_of_the_log(server, compliance, caplog):
    acknowledged(compliance, email="unknown-marker@example.org")
    with server.up():
        run_jobs(0)
    assert "refused the recipient (550)" in Job.objects.get().error
    assert "marker" not in caplog.text
    assert not Dispatch.objects.exists()
