"""The side panel and the tabs."""
