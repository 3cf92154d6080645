"""Contract formulas: the prices that they read, fitting them, and signing them."""
