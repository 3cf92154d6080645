# What a series starts from. Each series keeps its own copy, which editors change from a date.
thresholds:
  quote_hours: 8
  large_multiple: 3
  lone_minimum_multiple: 4
  jump_percent: 15
  outside_range_percent: 2
  outlier_percent: 5
  outlier_minimum: 3
  far_quote_percent: 5
  normalised_weight: 0.5
  survey_spread_percent: 5
  range_deals: 3
  range_width_percent: 2
large_move_percent: 5

price_types:
  single-value:
    name: Single value
    rule: The one price most likely to trade, placed by deals between the best firm bid and offer.
    rules: {method: value, periods: &prompt {kind: window, first: 0, last: 30}}
  survey:
    name: Survey
    rule: Half the mean of participants' votes and half the mean of the deals.
    rules: {method: survey, periods: *prompt}
  spot-range:
    name: Spot range
    rule: A low and a high from the day's deals, bids and offers.
    rules: {method: range, periods: *prompt}
  weekly-spot-range:
    name: Weekly spot range
    rule: A low and a high from the week's deals, and the bids and offers at its close.
    rules: {method: range, periods: *prompt, weekly: true}
  spot-close:
    name: Spot close
    rule: The closing deals, or else the best bid to the best offer, or else the last deal.
    rules: {method: close, periods: *prompt, closing_minutes: 60}
  index:
    name: Index
    rule: The day's counted deals, averaged by volume. A day without one has no value.
    rules: {method: index, periods: *prompt}
  weekly-index:
    name: Weekly index
    rule: The week's counted deals, averaged by volume. A week without one has no value.
    rules: {method: index, periods: *prompt, weekly: true}
  contract-reference:
    name: Contract reference
    rule: One figure for the period, withheld until enough agreements are confirmed.
    rules:
      method: contract-reference
      periods: &this-month {kind: months, first: 0, last: 0}
      agreements: 2
      look_back_days: 130  # a quarter, and the weeks before it in which talks begin
  contract-assessment:
    name: Contract assessment
    rule: The period's base price or range, which stands until a later settlement is confirmed.
    rules: {method: contract, periods: *this-month, look_back_days: 130}
  list-price:
    name: List price
    rule: The price that a manufacturer last posted.
    rules: {method: list, periods: *this-month, look_back_days: 130}

closes:
  London: {time: "17:00:00", zone: Europe/London}
  Singapore: {time: "17:00:00", zone: Asia/Singapore}
  Shanghai: {time: "17:00:00", zone: Asia/Shanghai}
  Houston: {time: "17:00:00", zone: America/Chicago}

incoterms: [EXW, FCA, FAS, FOB, CFR, CIF, CPT, CIP, DAP, DPU, DDP, DES, FD]

areas:
  NWE: Benelux, northern France and northern Germany
  Med: Italy, Spain and southern France
  NE Asia: China, Japan, Korea and Taiwan
  SE Asia: Indonesia, Malaysia, the Philippines, Singapore, Thailand and Vietnam
  East Asia: NE Asia and SE Asia
  West Asia: India and Pakistan
  GCC: Bahrain, Kuwait, Oman, Qatar, Saudi Arabia and the UAE
  East Med: Egypt, Greece, Israel, Jordan, Lebanon and Syria
  FSU: Belarus, Kazakhstan, Russia, Ukraine and Uzbekistan
  USG: The US Gulf
  CMP: China's main ports
  Northern Africa: Algeria, Egypt, Libya, Morocco, Sudan and Tunisia
  Eastern Africa: Djibouti, Eritrea, Kenya, Somalia and Tanzania
  Southern Africa: Mozambique, Namibia and South Africa
  Western Africa: The coast between Mauritania and Nigeria
