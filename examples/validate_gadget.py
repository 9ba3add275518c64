"""Validate a gadget: see the obvious split leak, and see a formula that it gets wrong.

Usage: python examples/validate_gadget.py [FOLDER]
"""

import sys
from pathlib import Path

import rectpart


def main(folder: Path) -> None:
    gadgets = Path(__file__).with_name("leaky_split.txt")
    report = rectpart.check_gadgets(gadgets)
    for fault in report.gadgets[0].faults:
        print(f"state {fault.state}: {fault.reason}")
    rectpart.draw(report, folder / "leak.svg")

    found = rectpart.campaign("unsatisfiable", folder / "leak.jsonl", count=4, kit=gadgets)
    print(f"{found.tally['disagree']} of 4 formulas disagree")
    print("the smallest:", rectpart.read_formula(found.files[0]))


if __name__ == "__main__":
    main(Path(sys.argv[1] if sys.argv[1:] else "out"))
