"""Django plumbing that every app shares. It holds no rule of the desk."""
