"""From what counts in a period to its value: the methods, the fallbacks and the decisions."""
