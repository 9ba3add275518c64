"""A large polygon as many copies of a few rooms, in arrays."""
