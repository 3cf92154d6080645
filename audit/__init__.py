"""The ledger: one entry for each change, which nothing can alter."""
