"""What a formula's theorem costs: certify, then recheck, in processor seconds with Coq's included.

python -m benchmarks.theorem [KIT...] [--only NAME]
"""

import argparse
import json
import tempfile
from pathlib import Path
from random import Random

import rectpart
from benchmarks.measure import run
from rectpart.reduction.kit.text import BUILT_IN


def _random_clauses(variables: int, count: int) -> list[list[int]]:
    rng = Random(1)
    triples = (rng.sample(range(1, variables + 1), 3) for _ in range(count))
    return [[variable * rng.choice((1, -1)) for variable in triple] for triple in triples]


FORMULAS = {
    "example": [[1, 2, 4], [-1, -2, -3], [1, 2, 3]],
    "unsatisfiable": [[1, 2, 3], [1, 2, -3], [-1, 2], [-2, 4], [-2, -4]],
    "random-20": _random_clauses(8, 20),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kits", nargs="*", default=BUILT_IN)
    parser.add_argument("--only", choices=FORMULAS)
    arguments = parser.parse_args()
    print("| formula | kit | vertices | certify | recheck | memory |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        source, folder = Path(scratch, "f.cnf"), Path(scratch, "theorem")
        rectpart.certify_formula([[1]], folder, "thickness")  # compiles the library, if need be
        for name in [arguments.only] if arguments.only else FORMULAS:
            rectpart.write_formula(source, rectpart.Formula(FORMULAS[name]))
            for kit in arguments.kits:
                made = run("certify", source, "--kit", kit, "-o", folder)
                checked = run("recheck", folder, "--json")
                assert json.loads(checked.output)["valid"]
                vertices = rectpart.read_instance(folder / "instance.json").polygon.vertex_count
                times = f"{made.seconds:.0f} s | {checked.seconds:.0f} s"
                print(
                    f"| {name} | {kit} | {vertices:,} | {times} | {made.megabytes:,.0f} MB |",
                    flush=True,
                )


if __name__ == "__main__":
    main()
