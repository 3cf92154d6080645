"""Reports, series, ports and calendars as versioned, dated data."""
