"""The size of the interactive page, and the time that it takes over a click.

python -m benchmarks.page [CLAUSES]

Each variable is clicked once. `answer` is the processor time of the page's main thread, from the
click until its frame is painted. `all threads` adds the rest of the browser, which here turns that
frame into pixels with no graphics card.
"""

import argparse
import tempfile
import time
from itertools import pairwise
from pathlib import Path
from statistics import median

import psutil

import rectpart
from rectpart.reduction.kit.text import BUILT_IN
from tests.drawing.browser import chromium, opened

CLICK = """async variable => {
    document.querySelector(`#variables [data-variable="${variable}"]`).click();
    await new Promise(painted => requestAnimationFrame(() => setTimeout(painted)));
}"""


def browser_seconds() -> float:
    browsers = (p for p in psutil.Process().children(recursive=True) if "chrom" in p.name())
    return sum(p.cpu_times().user + p.cpu_times().system for p in browsers)


def clicks(browser, path: Path, variables: list[int]) -> tuple[list[float], float]:
    """The main thread's seconds for each click, and the mean over all threads."""
    with opened(browser, path, reduced_motion="reduce") as page:
        tools = page.context.new_cdp_session(page)
        tools.send("Performance.enable", {"timeDomain": "threadTicks"})

        def main_thread() -> float:
            metrics = tools.send("Performance.getMetrics")["metrics"]
            return next(metric["value"] for metric in metrics if metric["name"] == "TaskDuration")

        page.screenshot()  # waits for the first frame
        start, marks = browser_seconds(), [main_thread()]
        for variable in variables:
            page.evaluate(CLICK, variable)
            marks.append(main_thread())
        page.screenshot()
        everything = browser_seconds() - start
    return [after - before for before, after in pairwise(marks)], everything / len(variables)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clauses", type=int, nargs="?", default=100)
    formula = rectpart.generate("random", parser.parse_args().clauses, seed=1, three=True)
    print("| kit | vertices | page | writing | answer, median | slowest | all threads, mean |")
    print("|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        for kit in BUILT_IN:
            reduction, path = rectpart.reduce(formula, kit), Path(folder, f"{kit}.html")
            start = time.process_time()
            rectpart.draw(reduction, path)
            writing = time.process_time() - start
            answers, everything = clicks(browser, path, formula.variables)
            times = (f"{1000 * t:.0f} ms" for t in (median(answers), max(answers), everything))
            size = (
                f"{reduction.instance.polygon.vertex_count:,} | {path.stat().st_size / 1e6:.2f} MB"
            )
            print(f"| {kit} | {size} | {writing:.1f} s | {' | '.join(times)} |", flush=True)


if __name__ == "__main__":
    main()
