"""CaDiCaL through PySAT, made to obey a budget and Ctrl-C."""

import signal
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from rectpart.budget import UNLIMITED, Budget
from rectpart.sat.formula import Assignment, Formula


def _ration(clause_count: int) -> int:
    """Conflicts between two looks at the clock, for CaDiCaL cannot be interrupted.

    One conflict may propagate through the whole formula, so a large formula gets few: about a
    second's worth. A ration measured by the clock would make the model differ from run to run.
    """
    return max(10, 20_000_000 // max(10_000, clause_count))


class SatSolver:
    """An incremental solver. Get one from `sat_solver`."""

    def __init__(self, backend: Any, budget: Budget) -> None:
        self._backend, self._budget = backend, budget
        self._clause_count = 0

    def add(self, clauses: Iterable[Sequence[int]]) -> None:
        for clause in self._budget.paced(clauses):
            self._backend.add_clause(clause)
            self._clause_count += 1

    def solve(self, assumptions: Sequence[int] = ()) -> bool:
        for _ in self._budget.paced(iter(int, 1)):
            self._backend.conf_budget(_ration(self._clause_count))
            if (answer := self._backend.solve_limited(assumptions)) is not None:
                break
        return bool(answer)

    def true(self) -> set[int]:
        """The true variables, after a yes."""
        return {literal for literal in self._backend.get_model() if literal > 0}

    def core(self) -> list[int]:
        """Assumptions that cannot all hold, after a no."""
        return list(self._backend.get_core() or ())

    def proof(self) -> list[str]:
        """The lines of a DRAT refutation, after a no without assumptions."""
        lines = list(self._backend.get_proof())
        return lines if lines[-1:] == ["0"] else [*lines, "0"]


@contextmanager
def sat_solver(
    clauses: Iterable[Sequence[int]], budget: Budget = UNLIMITED, *, with_proof: bool = False
) -> Iterator[SatSolver]:
    """A solver that holds these clauses. Variables should be numbered without large gaps."""
    from pysat.solvers import Cadical195

    with interruptible(), Cadical195(with_proof=with_proof) as backend:
        solver = SatSolver(backend, budget)
        solver.add(clauses)
        yield solver


@contextmanager
def interruptible() -> Iterator[None]:
    """Within PySAT, make Ctrl-C a `KeyboardInterrupt` that can happen again.

    PySAT jumps out of a handler of its own, which leaves that in place and the signal blocked.
    """
    import pycard
    import pysolvers

    try:
        yield
    except (pysolvers.error, pycard.error) as error:
        if "interrupt" not in str(error):
            raise
        signal.signal(signal.SIGINT, signal.getsignal(signal.SIGINT) or signal.SIG_DFL)
        if hasattr(signal, "pthread_sigmask"):
            signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGINT])
        raise KeyboardInterrupt from None


def solve_formula(formula: Formula, budget: Budget = UNLIMITED) -> Assignment | None:
    """A satisfying assignment, or None if there is none."""
    dense = {variable: number for number, variable in enumerate(formula.variables, 1)}
    clauses = ([dense[x] if x > 0 else -dense[-x] for x in clause] for clause in formula.clauses)
    with sat_solver(clauses, budget) as solver:
        if not solver.solve():
            return None
        true = solver.true()
    return formula.assignment({variable for variable in dense if dense[variable] in true})
