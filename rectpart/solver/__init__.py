"""Polygon in, partition out. Nothing here knows of gadgets."""
