"""What happened: measures of the reconstructed epidemic, and checks against other data."""
