"""Generate a hard instance: a parity formula's polygon, as a no and as its yes twin.

Usage: python examples/hard_instance.py [FOLDER]
"""

import sys
from pathlib import Path

import rectpart


def main(folder: Path) -> None:
    for name, satisfiable in ("no", False), ("yes", True):
        formula = rectpart.generate("parity", 3, satisfiable=satisfiable)
        instance = rectpart.reduce(formula).instance
        for suffix, kind in ("json", "instance"), ("wcnf", "wcnf"), ("mps", "mps"):
            command = f"{formula.comments[0]} --as {kind}"
            rectpart.export(folder / f"parity-{name}.{suffix}", instance, command=command)
        answer = rectpart.decide(instance).th
        print(f"{name}: {instance.polygon.vertex_count} vertices, k = {instance.k}, TH is {answer}")


if __name__ == "__main__":
    main(Path(sys.argv[1] if sys.argv[1:] else "out"))
