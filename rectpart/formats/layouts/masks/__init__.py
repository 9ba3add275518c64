"""Masks and grids of tiles: each format gives a `Raster`, and `raster` makes polygons of it."""
