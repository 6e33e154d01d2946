"""Backtests: how well would the projection have forecast?"""
