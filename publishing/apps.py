from django.apps import AppConfig


class PublishingConfig(AppConfig):
    name = "publishing"

    def ready(self) -> None:
        from accounts.signals import tokens_revoked
        from publishing.feeds.revoking import revoke_logins
        from publishing.governance import record

        tokens_revoked.connect(revoke_logins)
        self.record = record  # see catalogue.changing.record
