"""What to do about an outbreak this week."""
