"""Long sweeps of the checks that the tests run a slice of. A failure raises.

python -m benchmarks.sweep_reduction engines 3000   both engines against naive enumeration
python -m benchmarks.sweep_reduction methods 3000   the same in rooms, and with no elimination
python -m benchmarks.sweep_reduction fewest 600     the fewest rectangles against k
python -m benchmarks.sweep_reduction lattice 300    the thickness kit under arbitrary cuts
"""

import argparse
from collections import Counter

import rectpart
from rectpart.api.campaign import mixed_recipe
from rectpart.geometry.polygon import pieces
from rectpart.parallel import run_each
from tests.reduction.test_reduction import fewest_against_k
from tests.solver.rays.test_engines import agrees_with_enumeration
from tests.solver.rays.test_methods import methods_agree_with_enumeration


def engines(seed: int) -> str:
    return _kind(agrees_with_enumeration(seed))


def methods(seed: int) -> str:
    return _kind(methods_agree_with_enumeration(seed))


def _kind(polygon: rectpart.Polygon) -> str:
    return "with holes" if any(piece.holes for piece in pieces(polygon)) else "without holes"


def fewest(seed: int) -> str:
    return "equal to k" if fewest_against_k(mixed_recipe(10, seed).formula()) else "above k"


def lattice(seed: int) -> str:
    result = rectpart.check(mixed_recipe(8, seed).formula(), "thickness")
    loose = rectpart.decide(result.reduction.instance, engine="sat", cuts="any")
    if not result.agree or loose.th != result.satisfiable:
        raise AssertionError(f"seed {seed} disagrees")
    return "yes" if loose else "no by any cuts"


def main() -> None:
    sweeps = {sweep.__name__: sweep for sweep in (engines, methods, fewest, lattice)}
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("sweep", choices=sweeps)
    parser.add_argument("count", type=int)
    parser.add_argument("--jobs", type=int)
    options = parser.parse_args()
    outcomes = run_each(sweeps[options.sweep], range(options.count), jobs=options.jobs)
    print("no disagreement:", dict(Counter(outcome for _, outcome in outcomes)))


if __name__ == "__main__":
    main()
