"""Merkle trees, signed notes and manifests. No Django, so a subscriber needs no database."""
