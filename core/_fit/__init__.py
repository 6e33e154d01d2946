"""Fitting the age model to deaths."""
