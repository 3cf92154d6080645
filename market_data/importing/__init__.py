"""One way in for every kind of table, shared by the page, the worker and the commands."""
