from market_data.importing.command import ImportCommand


class Command(ImportCommand):
    help = "Adds to the list of vessels, and updates it. It stores every row or none."
    kind = "vessels"
