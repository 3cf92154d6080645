"""What the desk is told: observations, tenders and vessels, and the store of prices."""
