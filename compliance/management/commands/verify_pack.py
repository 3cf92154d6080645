"""Here so that `closemark help` lists it. `closemark.cli` runs it before Django starts."""

from django.core.management import BaseCommand

from compliance.packs import verify_pack


class Command(BaseCommand):
    help = verify_pack.HELP

    def run_from_argv(self, argv: list[str]) -> None:
        verify_pack.main(argv[2:])

    def print_help(self, prog_name: str, subcommand: str) -> None:
        verify_pack.main(["--help"])
