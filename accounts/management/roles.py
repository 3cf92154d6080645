"""The --role option, as the commands that take it read it."""

from argparse import ArgumentParser

from accounts.models import Role


def add_role_option(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--role",
        action="append",
        required=True,
        help=f"{', '.join(Role.values)}; repeat it, or separate several with commas",
    )


def roles_in(given: list[str]) -> list[str]:
    return ",".join(given).lower().replace(",", " ").split()
