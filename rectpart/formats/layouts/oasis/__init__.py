"""Reading OASIS (SEMI P39) into a `Library`.

`stream` decodes the numbers, `records` follows the records and their modal variables, `forms`
turns point lists into points, and `reader` checks the file and puts the names in their places.
"""

from rectpart.formats.layouts.oasis.reader import read_oasis

__all__ = ["read_oasis"]
