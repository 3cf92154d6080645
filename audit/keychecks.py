"""Holds each machine to the desk's keys.

With a secret key of its own, it would sign people out and send links that no other could open.
Without the signing key, it would hold back whichever issues fell to it.
"""

from django.utils.crypto import salted_hmac

from audit import keys
from audit.models import SecretKeyMark
from common.refusals import Refusal


def require_desk_keys() -> None:
    require_secret_key()
    keys.signer()


def has_desk_keys() -> bool:
    try:
        keys.signer()
    except Refusal:
        return False
    return not SecretKeyMark.objects.exclude(digest=_digest()).exists()


def require_secret_key() -> None:
    """The first machine to ask sets it, and that is `init`."""
    ours = _digest()
    mark, _ = SecretKeyMark.objects.get_or_create(pk=1, defaults={"digest": ours})
    if mark.digest != ours:
        raise Refusal(
            "This machine's secret key is not the desk's. Set CLOSEMARK_SECRET_KEY as it is on "
            "the machine that ran `init`, or to the contents of secret_key in that one's home. "
            "If you mean to change the key, run: closemark adopt_secret_key"
        )


def adopt_secret_key() -> None:
    SecretKeyMark.objects.update_or_create(pk=1, defaults={"digest": _digest()})


def _digest() -> str:
    return salted_hmac("audit.keychecks", "", algorithm="sha256").hexdigest()
