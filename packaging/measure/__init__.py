"""Programs that print the docs' records of forecasts, verdicts and fits. The tests run slices of them."""
