"""Whole layouts: every shape partitioned, equal shapes only once, on all cores.

Shapes are equal if a translation, a quarter turn or a reflection takes one to the other. Small
ones are solved in `bulk`, and those of GDSII and OASIS never become objects there. The others go
one by one: in this process at first, and on a pool once that has proved long enough to pay for one.
"""

import time
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict, dataclass, replace
from functools import partial
from itertools import accumulate

from rectpart.api.partition import partition, solve
from rectpart.bulk import in_bulk
from rectpart.errors import InputError, LimitReached, WorkerDied, located
from rectpart.formats.content import is_grid
from rectpart.formats.files import PathLike
from rectpart.formats.interop import as_polygon
from rectpart.formats.layout import Layout, OnRequest, Shape
from rectpart.formats.reading import read_layout
from rectpart.formats.results import Answer, LayoutResult, Outcome
from rectpart.formats.writing import PICTURES, has_contents, output_suffix, write_results
from rectpart.geometry.congruence import Pose, poses, reoriented, translated
from rectpart.geometry.numbers import Number, divide
from rectpart.geometry.partition import Partition, Rectangle, least_side
from rectpart.geometry.polygon import Polygon
from rectpart.geometry.snap import Move, longest
from rectpart.parallel import cores, run_each
from rectpart.progress import track
from rectpart.solver.request import Request
from rectpart.solver.solution import Algorithm, Cuts, Objective, Solution

Task = list[tuple[int, Polygon]]
Solver = Callable[[Polygon], Solution]

MANY = 100
"""So many distinct polygons are worth packing into arrays."""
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
    min_side: Number | float | str = 0,
    sliver: Number | float | str | None = None,
    algorithm: Algorithm = "auto",
    time_limit: float | None = None,
    memory_limit: float | None = None,
    jobs: int | None = 1,
    scheduler: str | None = None,
) -> LayoutResult:
    """Partition each shape of a layout, a list or a grid of tiles, as `partition` does.

    The limits hold for each distinct polygon. `jobs` is the number of processes, or None for all
    cores, and `scheduler` is the address of a Dask scheduler to use instead. A script that starts
    processes needs the usual ``if __name__ == "__main__"`` guard.
    """
    if not isinstance(layout, Layout) and is_grid(layout):
        layout = read_layout(layout)
    elif not isinstance(layout, Layout):
        layout = Layout(tuple(_shape(i, item) for i, item in enumerate(layout, 1)))
    if jobs is not None and jobs < 1:
        raise InputError(f"the number of jobs must be at least 1, not {jobs}")
    listed = () if isinstance(layout.shapes, OnRequest) else layout.shapes
    polygons = [shape.polygon for shape in listed if shape.polygon]
    with located("min_side"):
        side = least_side(min_side, polygons)
    with located("sliver"):
        thin = None if sliver is None else least_side(sliver, polygons)
    request = Request(
        objective, cuts, side.new, thin.new if thin else None, algorithm, time_limit, memory_limit
    )

    crew = _Crew(jobs, scheduler, time_limit)
    move = longest([side, thin, layout.snapped])
    in_arrays = None if listed else _in_arrays(layout, request, crew, move)
    return in_arrays or _as_objects(layout, request, crew, move)


def write_layout(path: PathLike, result: LayoutResult) -> None:
    """Write the rectangles as JSON, JSON Lines, GeoJSON, WKT, CSV, GDSII, OASIS or a picture.

    GDSII and OASIS also get the shapes that have no partition, unchanged, and the whole hierarchy
    if the layout was read with `keep_hierarchy`. A warning names whatever they leave out.
    """
    suffix = output_suffix(path)
    if not has_contents(path, result):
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


@dataclass(frozen=True)
class _Crew:
    """Who solves the polygons that go one by one."""

    jobs: int | None
    scheduler: str | None
    time_limit: float | None

    def solved(self, solver: Solver, work: Task) -> Iterable[tuple[int, Answer]]:
        return track(self._here_then_elsewhere(solver, work), "partitioning", len(work))

    def _here_then_elsewhere(self, solver: Solver, work: Task) -> Iterator[tuple[int, Answer]]:
        """Small polygons first, here; once that has taken a while, large ones first, elsewhere."""
        work = sorted(work, key=lambda item: -item[1].vertex_count)
        workers = self.jobs or cores()
        patience = time.monotonic() + (PATIENCE if self.jobs is None else 0)
        while work and not self.scheduler:
            if workers > 1 and len(work) > 1 and time.monotonic() >= patience:
                break
            yield from _solve_task(solver, [work.pop()])
        if work:
            yield from self._elsewhere(solver, work, workers)

    def _elsewhere(self, solver: Solver, work: Task, workers: int) -> Iterator[tuple[int, Answer]]:
        """A polygon that kills its worker takes the pool along, and is tracked down by halving."""
        batches, restarts = [work], RESTARTS
        while batches:
            batch = batches.pop()
            unsolved, tasks = dict(batch), _tasks(batch, workers)
            try:
                for _, answers in run_each(
                    partial(_solve_task, solver),
                    tasks,
                    jobs=max(2, min(workers, len(tasks))),
                    scheduler=self.scheduler,
                    patience=self.time_limit,
                ):
                    for index, answer in answers:
                        del unsolved[index]
                        yield index, answer
            except LimitReached as error:
                rest, restarts = list(unsolved.items()), restarts - 1
                cluster_is_gone = self.scheduler and not isinstance(error, WorkerDied)
                if cluster_is_gone:
                    rest += (item for waiting in batches for item in waiting)
                    yield from ((index, error) for index, _ in rest)
                    return
                if len(batch) == 1 or restarts < 0:
                    yield from ((index, error) for index in unsolved)
                else:
                    halves = rest[: len(rest) // 2], rest[len(rest) // 2 :]
                    batches += (half for half in halves if half)


def _in_arrays(
    layout: Layout, request: Request, crew: _Crew, move: Move | None
) -> LayoutResult | None:
    """None unless the shapes are in arrays, and their rectangles will fit in arrays too."""
    from rectpart.api import bulk
    from rectpart.formats.layouts.layers import PackedShapes

    shapes = layout.shapes
    if not (isinstance(shapes, PackedShapes) and bulk.fits_arrays(shapes, request)):
        return None
    in_steps = replace(
        request,
        min_side=divide(request.min_side, shapes.step),
        sliver=request.sliver and divide(request.sliver, shapes.step),
    )
    solver = partial(solve, request=in_steps, unit=shapes.step)
    outcomes = bulk.packed_outcomes(shapes, request, partial(crew.solved, solver), move)
    return LayoutResult(layout, outcomes, len(outcomes.originals), move, request.sliver)


def _as_objects(layout: Layout, request: Request, crew: _Crew, move: Move | None) -> LayoutResult:
    shapes = tuple(layout.shapes)
    polygons = [shape.polygon for shape in shapes if shape.polygon]
    placed = list(track(poses(polygons), "finding equal shapes", len(polygons)))
    distinct = [(i, polygons[i]) for i, pose in enumerate(placed) if pose.form == i]
    answers: dict[int, Answer] = {}
    if len(distinct) >= MANY:
        from rectpart.api.bulk import small_solutions

        with in_bulk():
            answers |= small_solutions(distinct, request)
    rest = [(index, polygon) for index, polygon in distinct if index not in answers]
    answers.update(crew.solved(partial(partition, **asdict(request)), rest))

    copies = iter(track(_copies(polygons, placed, answers, move), "placing", len(polygons)))
    outcomes = []
    with in_bulk():
        for shape in shapes:
            form, answer = next(copies) if shape.polygon else (None, InputError(shape.fault))
            outcomes.append(Outcome.of(shape, answer, form))
    return LayoutResult(layout, tuple(outcomes), len(distinct), move, request.sliver)


def _copies(
    polygons: list[Polygon], placed: list[Pose], answers: dict[int, Answer], move: Move | None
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
            snapped = longest([polygon.snapped, move]) if polygon.snapped else move
            answer = replace(answer, polygon=polygon, partition=moved, snapped=snapped)
        yield form, answer


def _tasks(work: Task, workers: int) -> list[Task]:
    """Bundles that are worth sending, yet leave several for each worker."""
    sizes = [polygon.vertex_count for _, polygon in work]
    size = min(TASK_VERTICES, sum(sizes) // (8 * workers) + 1)
    bundles: dict[int, Task] = {}
    for vertices_so_far, item in zip(accumulate(sizes), work, strict=True):
        bundles.setdefault(vertices_so_far // size, []).append(item)
    return list(bundles.values())


def _solve_task(solver: Solver, task: Task) -> list[tuple[int, Answer]]:
    return [(index, _attempt(solver, polygon)) for index, polygon in task]


def _attempt(solver: Solver, polygon: Polygon) -> Answer:
    try:
        return solver(polygon)
    except (InputError, LimitReached) as error:
        return type(error)(str(error))  # without the traceback, which holds the solver's tables
    except MemoryError:
        return LimitReached("memory ran out")
    except Exception as error:
        return LimitReached(f"a fault in rectpart, which is worth reporting: {error!r}")
