import numpy as np
import pytest

from rectpart import InputError, reduce
from tests.formulas import PAPER


@pytest.fixture(scope="module")
def reduction():
    return reduce(PAPER)


@pytest.mark.parametrize(
    "assignment",
    [
        [-1, 2, -3, -4],
        [2],
        {2},
        [2, 2, -1],
        [-1, 2, -3, -4, 0],
        np.array([-4, -3, 2, -1]),
        [False, True, False, False],
        np.array([False, True, False, False]),
        {1: False, 2: True},
        {np.int64(2): np.True_, 3: 0},
        iter([False, True, False, False]),
    ],
    ids=lambda assignment: type(assignment).__name__,
)
def test_every_spelling_is_read_alike(reduction, assignment):
    assert reduction.assignment_from(reduction.partition_from(assignment)) == (-1, 2, -3, -4)


def test_a_partition_may_be_plain_rows(reduction):
    rows = np.array(reduction.partition_from([2]).rectangles)[::-1]
    assert reduction.assignment_from(rows) == reduction.assignment_from(rows.tolist())
    assert reduction.assignment_from(rows) == (-1, 2, -3, -4)
    with pytest.raises(InputError, match="a list of rectangles"):
        reduction.assignment_from(None)


@pytest.mark.parametrize(
    ("assignment", "cause"),
    [
        ([1, -1, 99], "x1 is both true and false"),
        ([1, 99], "there is no x99, for the formula ends at x4"),
        ({1: True, 5: False}, "there is no x5"),
        ([True, False], "a boolean for each variable, 4 in all, not 2"),
        ([True, 2, False, False], "2 stands among booleans"),
        ({True, False}, "a set has none"),
        ([0, 1, 0, 0], "write False and True"),
        ([1, 1, 1, 1], "write False and True"),
        ([1, 1, 0], "write False and True"),
        ([1, 0, 2], "0 is not a literal"),
        ([1.0], "1.0 is not a literal"),
        ({0: True}, "the key 0 is not a variable"),
        ({"x1": True}, "the key 'x1' is not a variable"),
        ({1: "false"}, "x1 is 'false', which is neither"),
        ({1: -1}, "x1 is -1, which is neither"),
        ("1 2", "neither a list"),
        (None, "neither a list"),
        ([4], "does not satisfy the formula, at clause 3"),
    ],
)
def test_the_rest_is_refused_by_name(reduction, assignment, cause):
    with pytest.raises(InputError, match=cause):
        reduction.partition_from(assignment)
