"""Cut rectilinear polygons into rectangles, and prove when that is hard."""
