"""The PDF briefing."""
