"""The application: its window, state, background work and preferences."""
