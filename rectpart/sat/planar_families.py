"""Random planar formulas: the variables are the corners of a triangulation, and clauses its faces.

Random planar formulas are nearly always satisfiable, so no-instances are built on purpose: a chain
of implications spreads across the triangulation, and a last clause contradicts it.
"""

from collections.abc import Iterator
from random import Random

from rectpart.budget import Budget
from rectpart.errors import InputError
from rectpart.sat.formula import Clause, Formula
from rectpart.sat.rewriting import exactly_three

Triangle = tuple[int, int, int]

_LENGTHS = (1, *[2] * 7, *[3] * 12)


def random_formula(size: int, rng: Random, three: bool, budget: Budget) -> Formula:
    """Random signs, so the answer is not known."""
    faces = rng.sample(list(_faces(_triangulation(size, rng, budget))), size)
    return _renumbered([_random_clause(face, rng, three) for face in faces], rng)


def planted(size: int, rng: Random, three: bool, budget: Budget) -> Formula:
    """Random among the clauses that one hidden assignment satisfies."""
    faces = rng.sample(list(_faces(_triangulation(size, rng, budget))), size)
    return _renumbered([_satisfied_clause(face, rng, three) for face in faces], rng)


def chain(size: int, rng: Random, three: bool, satisfiable: bool, budget: Budget) -> Formula:
    """Half of the clauses force variable after variable to be true; the rest are planted.

    The last link denies what was forced. So the formula fails by one clause, and with one literal
    of that clause flipped it is satisfiable.
    """
    least = 8 if three else 3
    if size < least:
        raise InputError(f"a planar contradiction of this form takes at least {least} clauses")
    apex = _triangulation(size, rng, budget)
    u, v = first = rng.choice(list(apex))
    forced, front = {u, v}, [(u, v), (v, u)]
    links: list[Clause] = []
    used = set()
    while front and len(links) < (size - least + 1) // 2:
        a, b = front.pop(rng.randrange(len(front)))
        if (c := apex[a, b]) not in forced:
            forced.add(c)
            links.append((-a, -b, c))
            used.add(_rotated(a, b, c))
            front += (c, b), (a, c)
            u, v = a, c
    ends = Formula([first[:1], (-first[0], first[1]), (-u, -v)], max(apex.values()))
    *clauses, denial = (exactly_three(ends) if three else ends).clauses
    spare = rng.sample(
        [face for face in _faces(apex) if face not in used], size - least - len(links)
    )
    clauses += [*links, *(_satisfied_clause(face, rng, three) for face in spare)]
    return _renumbered([*clauses, (u, *denial[1:]) if satisfiable else denial], rng)


def _triangulation(size: int, rng: Random, budget: Budget) -> dict[tuple[int, int], int]:
    """A random triangulation of the sphere with over `size` faces: the apex left of each edge."""
    apex: dict[tuple[int, int], int] = {}

    def add(a: int, b: int, c: int) -> None:
        apex.update({(a, b): c, (b, c): a, (c, a): b})

    add(1, 2, 3)
    add(3, 2, 1)
    edges = [(1, 2), (2, 3), (3, 1)]
    for new in range(4, size * 3 // 5 + 5):
        a, b = rng.choice(edges)
        c = apex[a, b]
        for edge in (a, b), (b, c), (c, a):
            add(*edge, new)
            edges.append((edge[0], new))
    for _ in budget.paced(range(10 * len(edges))):
        a, b = edges[index := rng.randrange(len(edges))]
        if (flipped := (apex[a, b], apex[b, a])) not in apex:
            del apex[a, b], apex[b, a]
            add(*flipped, b)
            add(*flipped[::-1], a)
            edges[index] = flipped
    return apex


def _faces(apex: dict[tuple[int, int], int]) -> Iterator[Triangle]:
    return ((a, b, c) for (a, b), c in apex.items() if a < min(b, c))


def _rotated(a: int, b: int, c: int) -> Triangle:
    return min((a, b, c), (b, c, a), (c, a, b))


def _random_clause(face: Triangle, rng: Random, three: bool) -> Clause:
    variables = rng.sample(face, 3 if three else rng.choice(_LENGTHS))
    return tuple(variable * rng.choice((1, -1)) for variable in variables)


def _satisfied_clause(face: Triangle, rng: Random, three: bool) -> Clause:
    """A clause that holds when every variable is true."""
    while max(clause := _random_clause(face, rng, three)) < 0:
        pass
    return clause


def _renumbered(clauses: list[Clause], rng: Random) -> Formula:
    """Number the variables from 1 without gaps, and hide the structure by signs and order."""
    variables = sorted({abs(literal) for clause in clauses for literal in clause})
    rng.shuffle(variables)
    name = {variable: i * rng.choice((1, -1)) for i, variable in enumerate(variables, 1)}
    rng.shuffle(clauses)
    return Formula([name[x] if x > 0 else -name[-x] for x in clause] for clause in clauses)
