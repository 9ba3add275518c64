"""Layouts and masks: GDSII, OASIS and images."""
