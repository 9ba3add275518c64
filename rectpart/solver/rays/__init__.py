"""The ray model of a polygon's partitions, and the two engines that decide it."""
