"""Formulas: reading, planarity, families and the SAT solver."""
