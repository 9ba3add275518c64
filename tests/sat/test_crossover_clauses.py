from itertools import product
from random import Random

import pytest

from rectpart import Formula
from rectpart.sat.crossover_clauses import CROSSOVERS, Passage
from rectpart.sat.crossovers import planarised
from rectpart.sat.planarity import embed, incidences
from rectpart.sat.rewriting import Definitions, tidied
from rectpart.sat.solver import solve_formula
from tests.formulas import truth_table


@pytest.mark.parametrize("name", CROSSOVERS)
@pytest.mark.parametrize(("one_way_a", "one_way_b"), list(product((False, True), repeat=2)))
@pytest.mark.parametrize("sign", [1, -1])
def test_a_crossover_by_enumeration(name, one_way_a, one_way_b, sign):
    a, b = Passage(sign, 3 * sign, one_way_a), Passage(2, 4, one_way_b)
    clauses = CROSSOVERS[name].clauses(a, b, new := Definitions(4))
    assert sum(map(len, clauses)) >= CROSSOVERS[name].fewest_literals
    for model, (first, second, is_one_way) in product(truth_table(Formula(clauses)), (a, b)):
        assert first in model or second not in model
        assert is_one_way or second in model or first not in model
    for x, y in product((1, -1), repeat=2):
        honest = Formula(clauses).assignment(new.extend((x, 2 * y, 3 * x, 4 * y)))
        assert Formula(clauses).satisfied_by(honest)
    # A wheel through the four terminals can be added only if they lie around the outside, in order.
    wheel = [(1, 2), (2, 3), (3, 4), (4, 1), *((99, v) for v in range(1, 5))]
    assert embed(incidences(clauses) + wheel)


@pytest.mark.parametrize("seed", range(8))
def test_one_way_wires_keep_the_models(seed):
    """An assignment extends to the planar formula exactly when it satisfies the given one."""
    rng, count = Random(seed), 6
    given = Formula(
        [v * rng.choice((1, -1)) for v in rng.sample(range(1, count + 1), 3)] for _ in range(14)
    )
    new = Definitions(count)
    clauses, crossovers = planarised(tidied(given.clauses, new), new, crossover="lean")
    assert crossovers and embed(incidences(clauses))
    for assignment in product(*((v, -v) for v in range(1, count + 1))):
        fixed = Formula([*clauses, *((literal,) for literal in assignment)])
        assert (solve_formula(fixed) is not None) == given.satisfied_by(assignment)
        honest = fixed.assignment(new.extend(assignment))
        assert fixed.satisfied_by(honest) == given.satisfied_by(assignment)
