from django.apps import AppConfig


class PublishingConfig(AppConfig):
    name = "publishing"

    def ready(self) -> None:
        from publishing.governance import record

        self.record = record  # see catalogue.changing.record
