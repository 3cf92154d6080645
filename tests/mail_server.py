"""A real mail server on the loopback address, to which the desk then sends.

server = mail_server(settings)
with server.up():
    desk.publish()
[message] = server.to("amal@example.org")
"""

from contextlib import contextmanager
from email import message_from_bytes, policy

from aiosmtpd.controller import Controller

from closemark.mail import mail_settings
from tests.processes import free_port


class Server:
    def __init__(self, port):
        self.port = port
        self.received = []  # (recipients, message)
        self.refusals = {}  # by address, the reply

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address in self.refusals:
            return self.refusals[address]
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        message = message_from_bytes(envelope.content, policy=policy.default)
        self.received.append((envelope.rcpt_tos, message))
        return "250 OK"

    def to(self, address):
        return [message for recipients, message in self.received if address in recipients]

    @contextmanager
    def up(self):
        controller = Controller(self, hostname="127.0.0.1", port=self.port, ready_timeout=60)
        controller.start()
        try:
            yield self
        finally:
            controller.stop()


def mail_server(settings):
    port = free_port()
    for name, value in mail_settings(f"smtp://127.0.0.1:{port}").items():
        setattr(settings, name, value)
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.SENDS_EMAIL = True
    return Server(port)


def text_of(message):
    return message.get_body().get_content()


def attachments(message):
    return {part.get_filename(): part.get_content() for part in message.iter_attachments()}
