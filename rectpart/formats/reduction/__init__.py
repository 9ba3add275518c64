"""The files of the reduction: formulas, kits, ray models and campaign logs."""
