"""Optimal partitions of polygons with holes."""
