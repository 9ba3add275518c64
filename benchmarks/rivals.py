"""Other solvers on the ray model of an instance, and one way to time them and our engines.

Each rival gets the model's clauses, with a cost of 1 on each cut, listed by place in the polygon.
Those that can use the bound on the count get that too. A run has a process of its own, which is
ended when its processor time passes the cap. The clock starts at the bare polygon, once the
solver has been imported, and stops at a no or at a partition, which the checker then judges. The
rivals come with the `bench` extra.
"""

import gc
import importlib
import multiprocessing
import signal
import time
from collections.abc import Callable
from functools import partial
from math import inf
from multiprocessing.connection import Connection
from typing import NamedTuple

from rectpart.budget import UNLIMITED
from rectpart.geometry.partition import Instance, Partition
from rectpart.geometry.rays import cut_up
from rectpart.solver.decision import run_engine
from rectpart.solver.rays.model import whole_model
from rectpart.verify.checker import verify_partition


class Problem(NamedTuple):
    """Is there a solution of the clauses that draws at most `most` of the cuts?"""

    variable_count: int
    clauses: list[tuple[int, ...]]
    cuts: list[int]
    most: int


Solution = set[int] | None
"""The true variables, or None for a no."""


def _by_rival(solve: Callable[[Problem], Solution], instance: Instance) -> Partition | None:
    outline, model = whole_model(instance.polygon, instance.delta)
    cuts, most = [], 0
    if instance.k is not None:
        cuts, most = model.cut_variables(), instance.k - outline.surplus
    true = solve(Problem(model.variable_count, model.clauses, cuts, most))
    return None if true is None else cut_up(outline.rings, model.cuts(true))


def rc2(problem: Problem) -> Solution:
    from pysat.examples.rc2 import RC2
    from pysat.formula import WCNF

    formula = WCNF()
    formula.extend(map(list, problem.clauses))
    for cut in problem.cuts:
        formula.append([-cut], weight=1)
    with RC2(formula) as solver:
        literals = solver.compute()
        return set(literals) if literals is not None and solver.cost <= problem.most else None


def open_wbo(problem: Problem) -> Solution:
    from hermax.non_incremental import OpenWBOOLL

    return _by_hermax(OpenWBOOLL(), problem)


def uwrmaxsat(problem: Problem) -> Solution:
    from hermax.incremental import UWrMaxSAT

    return _by_hermax(UWrMaxSAT(), problem)


def _by_hermax(solver, problem: Problem) -> Solution:
    for clause in problem.clauses:
        solver.add_clause(list(clause))
    for cut in problem.cuts:
        solver.add_soft_unit(-cut, 1)
    solver.solve()
    status = solver.get_status().name
    if status not in ("OPTIMUM", "UNSAT"):
        raise RuntimeError(f"the solver ended with {status}")
    is_yes = status == "OPTIMUM" and solver.get_cost() <= problem.most
    return set(solver.get_model()) if is_yes else None


def cp_sat(problem: Problem) -> Solution:
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    variable = {v: model.new_bool_var("") for v in range(1, problem.variable_count + 1)}
    for clause in problem.clauses:
        model.add_bool_or([variable[x] if x > 0 else ~variable[-x] for x in clause])
    count = cp_model.LinearExpr.sum([variable[cut] for cut in problem.cuts])
    model.add(count <= problem.most)
    model.minimize(count)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.linearization_level = 2  # the best of the six settings that we tried
    status = solver.solve(model)
    if status not in (cp_model.OPTIMAL, cp_model.INFEASIBLE):
        raise RuntimeError(f"the solver ended with {solver.status_name(status)}")
    return (
        {v for v in variable if solver.value(variable[v])} if status == cp_model.OPTIMAL else None
    )


def toulbar2(problem: Problem) -> Solution:
    from pytoulbar2 import CFN

    network = CFN(ubinit=problem.most + 1)
    network.Option.elimDegree_preprocessing = 6  # the best of the four settings that we tried
    for variable in range(problem.variable_count):
        network.AddVariable(f"x{variable}", range(2))
    try:
        for clause in problem.clauses:
            scope, falsifier = [abs(x) - 1 for x in clause], [int(x < 0) for x in clause]
            network.AddCompactFunction(scope, 0, [falsifier], [inf])
        for cut in problem.cuts:
            network.AddFunction([cut - 1], [0, 1])
    except network.Contradiction:
        return None
    found = network.Solve()
    return None if found is None else {v for v, value in enumerate(found[0], 1) if value}


class Solver(NamedTuple):
    modules: tuple[str, ...]
    """Imported before the clock starts."""
    decides: Callable[[Instance], Partition | None]


def _rival(module: str, solve: Callable[[Problem], Solution]) -> Solver:
    return Solver((module,), partial(_by_rival, solve))


def _engine(module: str, name: str) -> Solver:
    modules = module, "rectpart.solver.rays.rooms.house"
    return Solver(modules, lambda instance: run_engine(instance, name, UNLIMITED))


ENGINES = {
    "search": _engine("rectpart.solver.rays.search", "search"),
    "sat": _engine("rectpart.solver.rays.cnf", "sat"),
}
RIVALS = {
    "RC2": _rival("pysat.examples.rc2", rc2),
    "Open-WBO": _rival("hermax.non_incremental", open_wbo),
    "UWrMaxSat": _rival("hermax.incremental", uwrmaxsat),
    "CP-SAT": _rival("ortools.sat.python.cp_model", cp_sat),
    "toulbar2": _rival("pytoulbar2", toulbar2),
}
SOLVERS = ENGINES | RIVALS


def seconds(name: str, instance: Instance, answer: bool, cap: float) -> float | None:
    """The processor time in which a solver gives the right answer; None if it passes the cap."""
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    child = context.Process(target=_timed, args=(name, instance, cap, sender))
    child.start()
    child.join()
    if child.exitcode == -signal.SIGPROF:
        return None
    if child.exitcode:
        raise RuntimeError(f"{name} failed with exit code {child.exitcode}")
    found, spent = receiver.recv()
    if found != answer:
        raise AssertionError(f"{name} says {found}, and the answer is {answer}")
    return spent


def _timed(name: str, instance: Instance, cap: float, sender: Connection) -> None:
    solver = SOLVERS[name]
    for module in solver.modules:
        importlib.import_module(module)
    gc.disable()
    signal.setitimer(signal.ITIMER_PROF, cap)
    start = time.process_time()
    found = solver.decides(instance)
    spent = time.process_time() - start
    signal.setitimer(signal.ITIMER_PROF, 0)
    if found is not None and not (verdict := verify_partition(instance, found)):
        raise AssertionError(f"{name} gives a wrong partition: {verdict.reason}")
    sender.send((found is not None, spent))
