from datetime import date

from django.urls import register_converter


class DateConverter:
    regex = r"[12]\d{3}-\d\d-\d\d"

    def to_python(self, text: str) -> date:
        return date.fromisoformat(text)

    def to_url(self, day: date | str) -> str:
        return str(day)


register_converter(DateConverter, "date")
