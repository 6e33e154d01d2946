"""The What if view: draw a plan, watch the chart and the map, and compare."""
