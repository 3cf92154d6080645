"""From screened evidence to signed values, and the series calculated from them."""
