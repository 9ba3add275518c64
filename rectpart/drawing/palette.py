"""Every colour, with the one meaning that it has in all pictures and on the page.

True and false differ in lightness as well as in hue, and nothing is said by colour alone.
"""

INK = "#1f2933"
"""Outlines and text."""
NOTE = "#52606d"
"""Remarks, and what is only there for reference."""
PAPER = "#e4e9ef"
"""The polygon, where there is nothing more to say of it."""
CUT = "#0b5f63"
TINT = "#14b8a62b"
"""A rectangle. It is translucent, so that the gaps and overlaps of a faulty partition show."""

TRUE, FALSE = "#74b6e8", "#fde2bd"

FAULT, FAULT_FILL = "#c81e2b", "#f9b9b9"
"""What goes wrong: a forbidden state, a gadget that overpays or cannot be cut, a sliver."""

ROLE_COLOURS = {
    "variable": "#8ed06c",
    "clause": "#cdbcec",
    "pair": "#cdbcec",
    "split": "#f3da55",
    "inverter": "#e583c9",
    "turn": "#b0bcc9",
    "wire": "#d0d7df",
    "shifter": PAPER,
    "constant": "#b59a80",
}
"""From the most telling gadget to the least."""


def role_colour(role: str) -> str:
    return ROLE_COLOURS.get(role, PAPER)
