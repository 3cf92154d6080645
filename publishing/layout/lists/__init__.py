"""The lists in an issue: quotes, deals, tenders and vessels."""
