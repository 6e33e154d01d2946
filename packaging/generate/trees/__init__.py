"""Training the statistical member: its sources, their splits, the examples made of them, and the trees."""
