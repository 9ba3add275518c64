"""Hints from which Coq proves that a polygon has its formula's answer. None of them is trusted."""
