"""Controls and charts that the views share."""
