"""A whole desk in one file, and back. docs/operating/backup.md gives the archive's format."""
