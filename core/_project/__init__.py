"""The officer's work: what it holds, what follows from it, and its file."""
