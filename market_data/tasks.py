from jobs.outbox import handler
from market_data.importing.long_imports import run_import

handler("market_data.import")(run_import)
