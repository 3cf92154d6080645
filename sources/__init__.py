"""Who tells the desk what: companies, contacts and their verification."""
