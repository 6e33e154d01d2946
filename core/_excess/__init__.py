"""Excess deaths: observed all-cause deaths against a baseline."""
