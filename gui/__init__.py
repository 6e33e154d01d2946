"""Ostan's window. Every module here is private."""
