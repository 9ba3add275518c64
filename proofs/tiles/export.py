"""Have Coq compute the polygon of a formula: python export.py KIT F.cnf INSTANCE.json

KIT is paper or thickness, and `make` must have been run. The instance is for `rectpart decide`.
"""

import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from rectpart import Formula, Instance, read_formula, write_instance
from rectpart.formats.reduction import coq
from rectpart.geometry.polygon import polygons_of
from rectpart.reduction.kit.ports import DELTA

PROOFS = Path(__file__).resolve().parent.parent

_QUESTION = """
From Rectpart Require Import Cells Theorems.
{formula}
Definition cells := {kit}_polygon F.

(* Coq prints slowly, so it reports the polygon by its signed corners, a few at a time. *)
Definition weights := index (flat_map (fun c =>
  [(c, 1); (c ⊕ (1, 0), -1); (c ⊕ (0, 1), -1); (c ⊕ (1, 1), 1)]) cells).
Definition corners := flat_map (fun c => flat_map (fun d =>
  let weight := sum id (lookup weights (c ⊕ d)) in if weight =? 0 then [] else [(c ⊕ d, weight)])
  [(0, 0); (1, 0); (0, 1); (1, 1)]) cells.
Definition distinct := snd (fold_left (fun '(seen, l) e =>
  if lookup seen (fst e) then (push (fst e) tt seen, e :: l) else (seen, l)) corners (blank, [])).
Definition batches := fold_left (fun l e =>
  if (length (hd [] l) <? 200)%nat then (e :: hd [] l) :: tl l else [e] :: l) distinct [].
Set Printing Depth 10000000.
Eval vm_compute in (batches, {bound}).
"""


def computed(kit: str, formula: Formula) -> Instance:
    bound = "paper_bound F" if kit == "paper" else "tt"
    text = _QUESTION.format(formula=coq.formula_text(formula), kit=kit, bound=bound)
    with TemporaryDirectory() as scratch:
        Path(scratch, "Export.v").write_text(text, "utf-8")
        load = ["-Q", str(PROOFS), "Rectpart"]
        command = ["coqc", "-q", *load, "Export.v"]
        output = subprocess.check_output(command, cwd=scratch, text=True)
    corners, _, k = "".join(output.split()).rpartition("]")
    triples = re.findall(r"\((-?\d+),(-?\d+),(-?\d+)\)", corners)
    (polygon,) = polygons_of({(int(x), int(y)): int(weight) for x, y, weight in triples})
    return Instance(polygon, DELTA, *map(int, re.findall(r"\d+", k)))


if __name__ == "__main__":
    kit_name, source, target = sys.argv[1:]
    write_instance(target, computed(kit_name, read_formula(source)))
