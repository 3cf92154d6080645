"""How allauth names and stores an authenticator app's secret: encrypted, under the secret key."""

from base64 import urlsafe_b64encode
from urllib.parse import urlsplit

from allauth.mfa.adapter import DefaultMFAAdapter
from cryptography.fernet import Fernet, MultiFernet
from django.conf import settings
from django.utils.crypto import salted_hmac

from accounts.models import User


class Adapter(DefaultMFAAdapter):
    def get_totp_issuer(self) -> str:
        return "Closemark"

    def get_totp_label(self, user: User) -> str:
        return f"{user} at {urlsplit(settings.SITE_URL).hostname}"

    def encrypt(self, text: str) -> str:
        return _cipher().encrypt(text.encode()).decode()

    def decrypt(self, encrypted_text: str) -> str:
        """Raises `InvalidToken` if the secret key has changed."""
        return _cipher().decrypt(encrypted_text).decode()


def _cipher() -> MultiFernet:
    keys = [
        salted_hmac("accounts.authenticators", "", secret, algorithm="sha256").digest()
        for secret in (settings.SECRET_KEY, settings.OLD_SECRET_KEY)
        if secret
    ]
    return MultiFernet([Fernet(urlsafe_b64encode(key)) for key in keys])
