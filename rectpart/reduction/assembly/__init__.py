"""From a formula's grid drawing to gadgets in their places."""
