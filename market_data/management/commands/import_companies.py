from market_data.importing.command import ImportCommand


class Command(ImportCommand):
    help = "Adds companies, as pending, and updates known ones. It stores every row or none."
    kind = "companies"
