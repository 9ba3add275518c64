import pytest

from rectpart.errors import InputError
from rectpart.geometry.families import FAMILIES, diamond
from rectpart.geometry.polygon import pieces


@pytest.mark.parametrize("name", FAMILIES)
def test_a_seed_gives_one_polygon_of_about_the_size_asked_for(name):
    family = FAMILIES[name]
    assert family(40, 1) == family(40, 1)
    assert family(40, 1).outer + family(40, 1).points != family(40, 2).outer + family(40, 2).points
    for size in range(4, 40):
        polygon = family(size, size)
        assert size <= (len(polygon.points) or polygon.vertex_count) < size + 4
        assert [piece.holes for piece in pieces(polygon)] == [()]
    with pytest.raises(InputError, match="must be from"):
        family(0, 1)


def test_no_two_edges_of_a_diamond_are_collinear():
    assert [len(set(axis)) for axis in zip(*diamond(200).outer, strict=True)] == [100, 100]
