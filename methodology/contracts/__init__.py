"""Long-term contracts: their terms, and fitting those to a history of prices."""
