"""What every other part of the core builds on: text, dates, series, tasks and kernels."""
