"""Reading the files that people drop into the communications log. No database."""
