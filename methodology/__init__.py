"""The methodology as pure functions: no Django, no clock and no database."""
