# Filled once, from the `holidays` package. Holidays that follow the moon are its estimates until
# they are announced, and one-off holidays are announced late: check each year's.
calendars:
  england:
    name: England
    first_year: 1990
    last_year: 2035
    fill_from: {name: GB, subdivision: ENG}
  singapore:
    name: Singapore
    first_year: 1990
    last_year: 2035
    fill_from: {name: SG}
  us-exchanges:
    name: US exchanges
    first_year: 1990
    last_year: 2035
    fill_from:
      name: NYSE
      # Shares did not trade, in a hurricane and on two days of mourning, but energy futures settled.
      but_worked: [2012-10-29, 2012-10-30, 2018-12-05, 2025-01-09]
