"""Proofs that a satisfiable formula has no solution. Every one of them is false."""

import random
from itertools import product

from rectpart.sat.solver import sat_solver


def is_satisfiable(clauses, variables):
    signs = product(*((v, -v) for v in range(1, variables + 1)))
    return any(all(set(clause) & set(literals) for clause in clauses) for literals in signs)


def random_clause(rng, variables, lengths=(1, 2, 2, 3, 3, 3)):
    return tuple(
        rng.choice((1, -1)) * rng.randint(1, variables) for _ in range(rng.choice(lengths))
    )


def twins(rng):
    """A satisfiable formula, one more clause that makes it unsatisfiable, and their variables."""
    variables, clauses = rng.randint(2, 6), []
    while is_satisfiable([*clauses, last := random_clause(rng, variables)], variables):
        clauses.append(last)
    return clauses, last, variables


def true_proof(clauses):
    with sat_solver(clauses, with_proof=True) as solver:
        assert not solver.solve()
        return solver.proof()


def line(clause, mark=""):
    return mark + " ".join(map(str, (*clause, 0)))


def forgery(seed):
    """A satisfiable formula, its number of variables, and the text of a proof."""
    rng = random.Random(seed)
    clauses, last, variables = twins(rng)
    if rng.random() < 0.5:  # The proof of its twin, which may need the last clause only once.
        lines = true_proof([*clauses, last])[:-1]
        lines.insert(0, line(last[: rng.randint(0, 3)] + random_clause(rng, variables + 2, (0, 1))))
    else:
        lines = []
    held = list(clauses)
    for _ in range(rng.randint(0, 6)):
        at = rng.randint(0, len(lines))
        match rng.randrange(5):
            case 0:  # any clause, with fresh variables
                held.append(clause := random_clause(rng, variables + 3))
                lines.insert(at, line(clause))
            case 1 if held:
                lines.insert(at, line(rng.choice(held), "d "))
            case 2 if lines:
                del lines[at - 1]
            case 3:  # Force a literal, delete the reason for it, and then deny it.
                cause, effect = rng.sample(range(1, variables + 5), 2)
                reason = effect, -cause
                lines[at:at] = line([cause]), line(reason), line(reason, "d "), line([-effect])
            case 4 if held:  # Delete a clause, and deny its literals.
                clause = rng.choice(held)
                lines[at:at] = line(clause, "d "), *(line([-literal]) for literal in clause)
    return clauses, variables, "\n".join([*lines, "0\n"])
