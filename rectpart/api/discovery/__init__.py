"""The search behind `discover`: shapes, a quick estimate of their tables, and the trials."""
