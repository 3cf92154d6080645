"""What /metrics tells Prometheus. docs/deploying.md lists each figure."""
