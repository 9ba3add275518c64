"""Can `discover` find, from nothing, gadgets as small as those that we ship?

    python -m benchmarks.discovery [KIT...] [--rounds N] [--trials N]

Each gadget's table is searched for until a trial succeeds, and what it gives is then shrunk by one
more trial. Times are processor seconds.
"""

import argparse
import time
from dataclasses import replace

import rectpart
from rectpart.formats.reduction.kits import read_gadgets


def vertices_found(wanted: rectpart.Kit, rounds: int, trials: int) -> int | None:
    (name,) = (gadget.name for gadget in wanted.gadgets)
    try:
        found = rectpart.discover(name, wanted, rounds=rounds, trials=trials, jobs=1)
    except rectpart.LimitReached:
        return None
    (shrunk,) = rectpart.discover(name, found, shrink=True, rounds=rounds, trials=1, jobs=1).gadgets
    return shrunk.polygon.vertex_count


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    parser.add_argument("kits", nargs="*", default=["compact"], metavar="KIT")
    parser.add_argument("--rounds", type=int, default=1000)
    parser.add_argument("--trials", type=int, default=12)
    options = parser.parse_args()
    print(f"{'gadget':15}{'states':30} ours  found  seconds")
    for kit in map(read_gadgets, options.kits):
        for gadget in kit.gadgets:
            start = time.process_time()
            alone = replace(kit, gadgets=(gadget,), is_whole=False)
            found = vertices_found(alone, options.rounds, options.trials)
            print(
                f"{gadget.name:15}{' '.join(gadget.intended):30}{gadget.polygon.vertex_count:5}"
                f"{found or '-':>7}{time.process_time() - start:9.0f}",
                flush=True,
            )


if __name__ == "__main__":
    main()
