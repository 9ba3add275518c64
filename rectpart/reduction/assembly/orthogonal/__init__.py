"""An orthogonal drawing of a formula with the fewest bends, after Tamassia (1987)."""
