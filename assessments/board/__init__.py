"""What the desk's pages say of a day: its figures, what is left to do, and whom to call."""
