"""Exact polygons, rectangles and partitions."""
