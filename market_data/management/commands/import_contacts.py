from market_data.importing.command import ImportCommand


class Command(ImportCommand):
    help = "Adds contacts at known companies, and updates them. It stores every row or none."
    kind = "contacts"
