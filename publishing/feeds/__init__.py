"""File feeds: one read-only tree from the database, served by FTPS and by SFTP."""
