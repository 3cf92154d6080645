"""A market's observations: loading them, what confirms or doubts them, and what each did."""
