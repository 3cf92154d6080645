"""Which observations count, and at what price. `steps.screen` runs the rest in order."""
