"""Methodology changes as the public meets them: consultations, back-tests and the public pages."""
