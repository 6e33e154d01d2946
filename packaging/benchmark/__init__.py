"""Programs that measure speed, memory and the survival of a kill."""
