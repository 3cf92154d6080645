"""An invented desk, whose history is made through the real services."""
