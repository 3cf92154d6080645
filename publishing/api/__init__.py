"""What subscribers' programs read, under /api/v1/."""
