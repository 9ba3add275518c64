import pytest

from rectpart import generate
from rectpart.sat.planarity import embed, incidences
from rectpart.sat.solver import solve_formula


@pytest.mark.parametrize("height", [2, 3, 4, 5])
@pytest.mark.parametrize("seed", range(4))
def test_dominoes_are_planar_twins_with_their_answers(height, seed):
    no, yes = (generate("dominoes", height, seed, satisfiable=answer) for answer in (False, True))
    assert solve_formula(no) is None and solve_formula(yes) is not None
    assert no.clauses[:-1] == yes.clauses[:-1]
    assert max(map(len, no.clauses)) <= 3 and embed(incidences(no.clauses)) is not None
