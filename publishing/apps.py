from django.apps import AppConfig


class PublishingConfig(AppConfig):
    name = "publishing"

    def ready(self) -> None:
        from accounts.signals import deactivated
        from publishing.feeds.deactivation import revoke_logins
        from publishing.governance import record

        deactivated.connect(revoke_logins)
        self.record = record  # see catalogue.changing.record
