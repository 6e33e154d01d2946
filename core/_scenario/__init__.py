"""Policy scenarios, and what can be asked of any model that runs them."""
