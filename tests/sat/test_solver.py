import pytest
from pysat.solvers import Cadical195

from rectpart.budget import Budget
from rectpart.errors import LimitReached
from rectpart.sat.hard_families import pigeonhole
from rectpart.sat.solver import SatSolver


class OneLook(Budget):
    """Runs out at the second look at the clock while solving."""

    def paced(self, steps):
        if isinstance(steps, list):
            yield from steps
        else:
            yield next(steps)
            raise LimitReached("the time limit was reached")


@pytest.mark.parametrize(("padding", "conflicts"), [(0, 2000), (200_000, 100)])
def test_a_large_formula_gets_fewer_conflicts_between_looks_at_the_clock(padding, conflicts):
    easy = [(x, -x - 1) for x in range(1000, 1000 + padding)]
    with Cadical195() as backend:
        solver = SatSolver(backend, OneLook())
        solver.add([*pigeonhole(10, False).clauses, *easy])
        with pytest.raises(LimitReached):
            solver.solve()
        assert backend.accum_stats()["conflicts"] == pytest.approx(conflicts, rel=0.2)
