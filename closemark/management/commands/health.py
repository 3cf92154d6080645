"""Here so that `closemark help` lists it. `closemark.cli` runs it before Django starts."""

from django.core.management import BaseCommand

from closemark import health


class Command(BaseCommand):
    help = health.HELP

    def run_from_argv(self, argv: list[str]) -> None:
        health.main(argv[2:])

    def print_help(self, prog_name: str, subcommand: str) -> None:
        health.main(["--help"])
