"""Polygons in text: JSON records, tables and WKT."""
