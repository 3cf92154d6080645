"""What /metrics tells Prometheus. docs/operating/deploying.md lists each figure."""
