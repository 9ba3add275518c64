"""Gadgets as text pictures: their ports, their tables, and the kits that we ship."""
