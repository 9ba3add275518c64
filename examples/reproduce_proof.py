"""Reproduce the hardness proof: certify the gadgets, then carry a yes and a no through a polygon.

Usage: python examples/reproduce_proof.py [FOLDER]
"""

import sys
from pathlib import Path

import rectpart


def main(folder: Path) -> None:
    yes = rectpart.read_formula(Path(__file__).with_name("paper.cnf"))
    no = rectpart.generate("unsatisfiable", 8, three=True)
    for kit in "paper", "thickness":
        rectpart.certify(kit, folder / kit)
        print(f"{kit}: the gadgets' certificate is valid: {rectpart.recheck(folder / kit).valid}")

        result = rectpart.check(yes, kit)
        print(f"{kit}: TH is {result.th}, and the partition spells {result.assignment}")
        rectpart.draw(result, folder / f"{kit}.svg")

        rectpart.certify_no(rectpart.reduce(no, kit).instance, folder / f"{kit}-no")
        print(f"{kit}: {rectpart.recheck(folder / f'{kit}-no').proven[0]}")


if __name__ == "__main__":
    main(Path(sys.argv[1] if sys.argv[1:] else "out"))
