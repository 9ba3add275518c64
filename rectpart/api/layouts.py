"""Whole layouts: every shape partitioned, equal shapes only once, on all cores.

Shapes are equal if a translation, a quarter turn or a reflection takes one to the other. Work
starts in this process, and moves to a pool only once it has proved long enough to pay for one.
"""

import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import accumulate, groupby

from rectpart.api.partition import partition
from rectpart.budget import Budget
from rectpart.errors import InputError, LimitReached, check_choice
from rectpart.formats.exact_json import no_collection
from rectpart.formats.files import PathLike
from rectpart.formats.interop import as_polygon
from rectpart.formats.layout import Layout, Shape
from rectpart.formats.results import LayoutResult, Outcome
from rectpart.formats.writing import PICTURES, output_suffix, write_results
from rectpart.geometry.congruence import Pose, poses, reoriented, translated
from rectpart.geometry.numbers import Number, exact, spell
from rectpart.geometry.partition import Partition, Rectangle
from rectpart.geometry.polygon import Polygon
from rectpart.parallel import cores, run_each
from rectpart.progress import track
from rectpart.solver.solution import Algorithm, Cuts, Objective, Solution

Answer = Solution | InputError | LimitReached
Task = list[tuple[int, Polygon]]
Solver = Callable[[Polygon], Solution]

PATIENCE = 3.0
"""Seconds of work that justify starting other processes."""
RESTARTS = 40
"""How often a pool whose worker died is started again."""
TASK_VERTICES = 400
"""Small polygons travel to a worker together, up to about so many vertices."""


def partition_layout(
    layout: Layout | Iterable[object],
    objective: Objective = "ink",
    *,
    cuts: Cuts = "vertex",
    min_side: Number | float = 0,
    algorithm: Algorithm = "auto",
    time_limit: float | None = None,
    memory_limit: float | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> LayoutResult:
    """Partition each shape of a layout, or each of some polygons, as `partition` does.

    The limits hold for each distinct polygon. `jobs` is the number of processes, or None for all
    cores, and `scheduler` is the address of a Dask scheduler to use instead. A script that starts
    processes needs the usual ``if __name__ == "__main__"`` guard.
    """
    if not isinstance(layout, Layout):
        layout = Layout(tuple(_shape(i, item) for i, item in enumerate(layout, 1)))
    Budget.start(time_limit, memory_limit)  # Bad options are refused once, not for each shape.
    if (min_side := exact(min_side)) < 0:
        raise InputError(f"the least side must not be negative, and it is {spell(min_side)}")
    check_choice(objective, Objective)
    check_choice(cuts, Cuts)
    check_choice(algorithm, Algorithm)
    if jobs is not None and jobs < 1:
        raise InputError(f"the number of jobs must be at least 1, not {jobs}")
    solve = partial(
        partition, objective=objective, cuts=cuts, min_side=min_side, algorithm=algorithm,
        time_limit=time_limit, memory_limit=memory_limit,
    )  # fmt: skip

    polygons = [shape.polygon for shape in layout.shapes if shape.polygon]
    placed = list(track(poses(polygons), "finding equal shapes", len(polygons)))
    distinct = [(i, polygons[i]) for i, pose in enumerate(placed) if pose.form == i]
    answers = dict(track(_solved(solve, distinct, jobs, scheduler), "partitioning", len(distinct)))
    copies = iter(track(_copies(polygons, placed, answers), "placing", len(polygons)))
    outcomes = []
    with no_collection():
        for shape in layout.shapes:
            form, answer = next(copies) if shape.polygon else (None, InputError(shape.fault))
            if isinstance(answer, Solution):
                outcomes.append(Outcome(shape, answer, None, form))
            else:
                outcomes.append(Outcome(shape, None, answer, form))
    return LayoutResult(layout, tuple(outcomes), len(distinct))


def write_layout(path: PathLike, result: LayoutResult) -> None:
    """Write the rectangles as JSON, JSON Lines, GeoJSON, WKT, CSV, GDSII, OASIS or a picture."""
    suffix = output_suffix(path)
    if not result.solutions:
        raise InputError(f"{path}: there is no partition to write")
    if suffix in PICTURES:
        from rectpart.api.draw import draw

        draw(result, path)
    else:
        write_results(path, result)


def _shape(number: int, item: object) -> Shape:
    try:
        polygon = as_polygon(item)
    except InputError as error:
        return Shape("", f"polygon {number}", None, str(error))
    return Shape(polygon.name, f"polygon {number}", polygon)


def _copies(
    polygons: list[Polygon], placed: list[Pose], answers: dict[int, Answer]
) -> Iterator[tuple[int, Answer]]:
    """For each polygon, its form and the answer for that, moved to where the polygon lies."""
    tilings: dict[object, list[Rectangle]] = {}
    for i, (polygon, (form, turn, origin)) in enumerate(zip(polygons, placed, strict=True)):
        answer = answers[form]
        if isinstance(answer, Solution):
            moved = answer.partition
            if moved and i != form:
                if (form, turn) not in tilings:
                    tilings[form, turn] = reoriented(moved.rectangles, placed[form].turn, turn)
                moved = Partition(translated(tilings[form, turn], origin))
            answer = replace(answer, polygon=polygon, partition=moved)
        yield form, answer


def _solved(
    solve: Solver, work: Task, jobs: int | None, scheduler: str | None
) -> Iterator[tuple[int, Answer]]:
    """Small polygons first, here; once that has taken a while, large ones first, elsewhere."""
    work = sorted(work, key=lambda item: -item[1].vertex_count)
    workers = jobs or cores()
    patience = time.monotonic() + (PATIENCE if jobs is None else 0)
    while work and not scheduler and (1 in (workers, len(work)) or time.monotonic() < patience):
        yield from _solve_task(solve, [work.pop()])

    # A polygon that kills its worker takes the pool with it, and is tracked down by halving.
    batches, restarts = [work] if work else [], RESTARTS
    while batches:
        unsolved = dict(batch := batches.pop())
        tasks = _tasks(batch, workers)
        try:
            for _, answers in run_each(
                partial(_solve_task, solve),
                tasks,
                jobs=max(2, min(workers, len(tasks))),
                scheduler=scheduler,
            ):
                for index, answer in answers:
                    del unsolved[index]
                    yield index, answer
        except LimitReached as error:
            rest, restarts = list(unsolved.items()), restarts - 1
            if len(batch) == 1 or restarts < 0:
                yield from dict.fromkeys(unsolved, error).items()
            else:
                batches += filter(None, (rest[: len(rest) // 2], rest[len(rest) // 2 :]))


def _tasks(work: Task, workers: int) -> list[Task]:
    """Bundles that are worth sending, yet leave several for each worker."""
    sizes = [polygon.vertex_count for _, polygon in work]
    size = min(TASK_VERTICES, sum(sizes) // (8 * workers) + 1)
    bundles = groupby(zip(accumulate(sizes), work, strict=True), key=lambda pair: pair[0] // size)
    return [[item for _, item in bundle] for _, bundle in bundles]


def _solve_task(solve: Solver, task: Task) -> list[tuple[int, Answer]]:
    return [(index, _attempt(solve, polygon)) for index, polygon in task]


def _attempt(solve: Solver, polygon: Polygon) -> Answer:
    try:
        return solve(polygon)
    except (InputError, LimitReached) as error:
        return type(error)(str(error))  # without the traceback, which holds the solver's tables
    except MemoryError:
        return LimitReached("memory ran out")
    except Exception as error:
        return LimitReached(f"a fault in rectpart, which is worth reporting: {error!r}")
