from closemark import environment

LOOPBACK = ("127.0.0.1", "localhost", "::1")


def provider_settings() -> dict[str, str] | None:
    """The OpenID Connect provider, if the desk has one."""
    given = {
        "issuer": environment.text("CLOSEMARK_OIDC_ISSUER"),
        "client_id": environment.text("CLOSEMARK_OIDC_CLIENT_ID"),
        "client_secret": environment.text("CLOSEMARK_OIDC_CLIENT_SECRET"),
    }
    if not any(given.values()):
        return None
    for name, value in given.items():
        if not value:
            environment.refuse(f"CLOSEMARK_OIDC_{name.upper()}", "is needed for OpenID Connect.")
    issuer = environment.split("CLOSEMARK_OIDC_ISSUER", given["issuer"], ("https", "http"))
    if issuer.scheme == "http" and issuer.hostname not in LOOPBACK:
        environment.refuse("CLOSEMARK_OIDC_ISSUER", "must start with https://")
    return given | {"name": environment.text("CLOSEMARK_OIDC_NAME", "single sign-on")}
