"""Formula → grid drawing → placed gadgets → instance, and the witness maps."""
