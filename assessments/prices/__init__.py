"""What assessing and calculating read from the price store. Nothing here writes to it."""
