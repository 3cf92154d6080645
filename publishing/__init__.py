"""Issues, their files, and what subscribers may see."""
