"""A whole desk in one file, and back. docs/backup.md gives the archive's format."""
