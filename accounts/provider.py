"""The OpenID Connect exchange: allauth's discovery, state, PKCE and token request.

None of allauth's own views is served, since they can make accounts and trust the Host header.
"""

import logging
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import jwt
from allauth.socialaccount.internal import jwtkit
from allauth.socialaccount.models import SocialAccount, SocialApp
from allauth.socialaccount.providers.oauth2.client import OAuth2Error
from allauth.socialaccount.providers.openid_connect.provider import OpenIDConnectProvider
from allauth.socialaccount.providers.openid_connect.views import OpenIDConnectOAuth2Adapter
from django.conf import settings
from django.core.exceptions import DisallowedRedirect, PermissionDenied
from django.http import HttpRequest
from django.urls import reverse

from common.refusals import NotFound, Refusal

SECONDS_OF_SKEW = 60
ALGORITHMS = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "EdDSA"]
# Whatever comes of a provider that is down, or whose answer is not what the standard says.
FAILURES = (
    OAuth2Error,
    jwt.PyJWTError,
    DisallowedRedirect,
    OSError,
    LookupError,
    TypeError,
    ValueError,
    AttributeError,
)

logger = logging.getLogger(__name__)


class Exchange(OpenIDConnectOAuth2Adapter):
    def get_provider(self) -> "Provider":
        return Provider(self.request)

    def get_callback_url(self, request: HttpRequest, app: SocialApp) -> str:
        return settings.SITE_URL + reverse("provider-callback")


class Provider(OpenIDConnectProvider):
    def __init__(self, request: HttpRequest) -> None:
        if not settings.OIDC:
            raise NotFound("This desk has no single sign-on. Sign in with your password.")
        self.issuer = settings.OIDC["issuer"]
        app = SocialApp(
            provider=self.id,
            name=settings.OIDC["name"],
            client_id=settings.OIDC["client_id"],
            secret=settings.OIDC["client_secret"],
            settings={"server_url": self.issuer.rstrip("/"), "oauth_pkce_enabled": True},
        )
        super().__init__(request, app=app)

    def get_oauth2_adapter(self, request: HttpRequest) -> Exchange:
        return Exchange(request, self.id)

    def start(self, **errand: Any) -> str:
        """Where to send the browser. `finish` gives the errand back."""
        nonce = secrets.token_urlsafe(24)
        with self._explained():
            return self.redirect(
                self.request,
                "login",
                data={"errand": errand, "nonce": nonce},
                scope=["openid"],
                auth_params={"nonce": nonce},
            ).url

    def finish(self) -> tuple[str, dict[str, Any]]:
        """The subject for whom the provider vouches, and the errand."""
        answer = self.request.GET
        try:
            state = self.unstash_redirect_state(self.request, answer.get("state", ""))
        except PermissionDenied:
            raise Refusal("That sign-in has expired, or began elsewhere. Start again.") from None
        if "code" not in answer:
            raise Refusal(f"You were not signed in by {self.name}. Start again.")
        with self._explained():
            claims = self._claims(state["pkce_code_verifier"])
            if claims["nonce"] != state["data"]["nonce"]:
                raise jwt.InvalidTokenError("The nonce differs")
            if claims.get("azp", self.app.client_id) != self.app.client_id:
                raise jwt.InvalidTokenError("The token is another client's")
            if not 0 < len(claims["sub"]) <= SocialAccount._meta.get_field("uid").max_length:
                raise jwt.InvalidTokenError("The subject is empty or too long")
        return claims["sub"], state["data"]["errand"]

    def _claims(self, verifier: str) -> dict[str, Any]:
        """allauth would check neither the signature nor the issuer that the operator named."""
        exchange = self.get_oauth2_adapter(self.request)
        client = exchange.get_client(self.request, self.app)
        token = exchange.get_access_token_data(self.request, self.app, client, verifier)["id_token"]
        _, key = jwtkit.fetch_key(token, exchange.openid_config["jwks_uri"], jwtkit.lookup_kid_jwk)
        return jwt.decode(
            token,
            key,
            algorithms=ALGORITHMS,
            issuer=self.issuer,
            audience=self.app.client_id,
            leeway=SECONDS_OF_SKEW,
            options={"require": ["exp", "sub", "nonce"]},
        )

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except FAILURES as error:
            # Other errors' words can quote the provider's whole answer.
            why = str(error) if isinstance(error, jwt.PyJWTError) else ""
            logger.warning("OpenID Connect failed. %s", why, exc_info=True)
            cure = "Try again, or tell the desk's operator, whose log says why."
            raise Refusal(f"Signing in with {self.name} failed. {cure}") from None
