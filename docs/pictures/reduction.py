"""Draw the pictures of the reduction's pages: python docs/pictures/reduction.py"""

from pathlib import Path

import rectpart

HERE = Path(__file__).parent
EXAMPLES = HERE.parent.parent / "examples"


def main() -> None:
    paper, thickness = (rectpart.check(EXAMPLES / "paper.cnf", k) for k in ("paper", "thickness"))
    subjects = {
        "reduction-polygon": paper.reduction,
        "reduction-partition": paper,
        "thickness-partition": rectpart.explain(thickness.reduction, thickness.assignment),
        "gadgets-paper": rectpart.read_kit("paper"),
        "gadgets-thickness": rectpart.read_kit("thickness"),
        "gadgets-compact": rectpart.reduce(EXAMPLES / "paper.cnf", "compact"),
        "gadgets-leak": rectpart.check_gadgets(EXAMPLES / "leaky_split.txt"),
    }
    for name, subject in subjects.items():
        rectpart.draw(subject, HERE / f"{name}.svg")
    rectpart.draw(paper, HERE / "reduction-grid.svg", view="grid")


if __name__ == "__main__":
    main()
