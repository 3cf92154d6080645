"""The audit trail: the ledger as compliance searches, reads and exports it."""
