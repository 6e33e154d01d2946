"""Programs that rebuild the generated files."""
