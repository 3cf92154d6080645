"""Checks the ledger against its checkpoints, and every stored record against the ledger."""
