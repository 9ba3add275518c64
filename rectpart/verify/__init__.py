"""Checkers: of partitions, of gadgets, and of the whole reduction."""
