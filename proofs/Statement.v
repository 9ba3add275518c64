(** * What is proven

    This file holds definitions only, and it is all that a reader has to check. Theorems.v proves
    [problem_B] and [papers_theorem]. `rectpart certify F.cnf` proves [encodes] for one formula and
    its polygon. Examples.v tries the definitions on small shapes. *)

From Coq Require Import Bool List QArith Qround Relations ZArith.
Import ListNotations.
Open Scope Z_scope.

(** ** Formulas

    A literal is a sign and a variable: [(false, x)] is "not x". A formula is a list of clauses of
    any length, so 3-CNF is a special case. *)

Definition cnf (variable : Type) := list (list (bool * variable)).
Definition formula := cnf positive.

Definition satisfies {V} (value : V -> bool) (F : cnf V) : bool :=
  forallb (existsb (fun literal => eqb (value (snd literal)) (fst literal))) F.

Definition satisfiable {V} (F : cnf V) : Prop := exists value, satisfies value F = true.

Definition size (F : formula) : Z := Z.of_nat (length F + length (concat F)).

(** ** Polygons

    The cell [(x, y)] is the unit square [x, x + 1) × [y, y + 1). A polygon with integer vertices is
    a set of cells, given by a list of them or by its rings. *)

Notation point := (Z * Z)%type.
Notation cell := point (only parsing).
Definition polygon := cell -> bool.

Definition made_of (cells : list cell) : polygon :=
  fun c => existsb (fun d => (fst c =? fst d) && (snd c =? snd d)) cells.

(** A ring lists its vertices with the inside on its left. Looking west from a cell inside, one sees
    more edges that run down than edges that run up. *)

Definition edges (ring : list point) : list (point * point) :=
  combine ring (skipn 1 ring ++ firstn 1 ring).

Definition passes_down (c : cell) (from to : point) : bool :=
  (fst from <=? fst c) && (snd to <=? snd c) && (snd c <? snd from).

Definition enclosed_by (rings : list (list point)) : polygon :=
  fun c =>
    let down := filter (fun e => passes_down c (fst e) (snd e)) (flat_map edges rings) in
    let up := filter (fun e => passes_down c (snd e) (fst e)) (flat_map edges rings) in
    (length up <? length down)%nat.

Definition neighbours (P : polygon) (c d : cell) : Prop :=
  P c = true /\ P d = true /\ Z.abs (fst c - fst d) + Z.abs (snd c - snd d) = 1.

Definition connected (P : polygon) : Prop :=
  forall c d, P c = true -> P d = true -> clos_refl_trans cell (neighbours P) c d.

(** ** Partitions

    Rectangles are half-open, as cells are, and their corners are rational. *)

Record box (number : Type) := Box {west : number; south : number; east : number; north : number}.
Arguments Box {_}. Arguments west {_}. Arguments south {_}. Arguments east {_}. Arguments north {_}.

Definition holds (x y : Q) (r : box Q) : bool :=
  Qle_bool (west r) x && negb (Qle_bool (east r) x) &&
  Qle_bool (south r) y && negb (Qle_bool (north r) y).

(** Every point of the polygon lies in exactly one rectangle, and no other point in any. *)
Definition partition (P : polygon) (R : list (box Q)) : Prop :=
  forall x y, length (filter (holds x y) R) = if P (Qfloor x, Qfloor y) then 1%nat else 0%nat.

Definition has_width (delta : Q) (R : list (box Q)) : Prop :=
  forall r, In r R -> (west r + delta <= east r /\ south r + delta <= north r)%Q.

(** [None] sets no bound on the count. *)
Definition within (k : option Z) (R : list (box Q)) : Prop :=
  match k with Some k => Z.of_nat (length R) <= k | None => True end.

Definition thick_partition (P : polygon) (k : option Z) (R : list (box Q)) : Prop :=
  partition P R /\ has_width 2 R /\ within k R.

(** ** Vertex cuts

    A cut from a vertex lies on the integer lattice. So take rectangles with integer corners, and
    follow their sides in unit steps, each given by a point and a heading. *)

Definition rational (r : box Z) : box Q :=
  Box (inject_Z (west r)) (inject_Z (south r)) (inject_Z (east r)) (inject_Z (north r)).

Definition has (c : cell) (r : box Z) : bool :=
  (west r <=? fst c) && (fst c <? east r) && (south r <=? snd c) && (snd c <? north r).

Inductive heading := East | North | West | South.
Definition headings := [East; North; West; South].

Definition clockwise h :=
  match h with East => South | South => West | West => North | North => East end.
Definition backwards h := clockwise (clockwise h).
Definition is_horizontal h := match h with East | West => true | North | South => false end.

Definition ahead (v : point) h : point :=
  let (x, y) := v in
  match h with
  | East => (x + 1, y) | North => (x, y + 1) | West => (x - 1, y) | South => (x, y - 1)
  end.

(** The cells on the two sides of a step. *)
Definition left_of (v : point) h : cell :=
  let (x, y) := v in
  match h with
  | East => (x, y) | North => (x - 1, y) | West => (x - 1, y - 1) | South => (x, y - 1)
  end.
Definition right_of (v : point) h : cell := left_of v (clockwise h).

Section VertexCuts.
  Variables (P : polygon) (R : list (box Z)).

  (** Three of the four cells around the point are inside. *)
  Definition reflex (v : point) : Prop := length (filter P (map (left_of v) headings)) = 3%nat.

  Definition together (c d : cell) : bool := existsb (fun r => has c r && has d r) R.

  Definition on_cut (v : point) h : Prop :=
    P (left_of v h) = true /\ P (right_of v h) = true /\
    together (left_of v h) (right_of v h) = false.

  Definition crossing (v : point) : Prop := forall h, on_cut v h.

  (** Cuts are disjoint. So at a crossing one cut passes through, and the two others end on it.
      [passes] tells whether that is the horizontal one. *)
  Inductive from_vertex (passes : point -> bool) : point -> heading -> Prop :=
  | starts v h : reflex v -> on_cut v h -> from_vertex passes v h
  | goes_on v h :
      from_vertex passes v h -> on_cut (ahead v h) h ->
      (crossing (ahead v h) -> passes (ahead v h) = is_horizontal h) ->
      from_vertex passes (ahead v h) h.

  (** Every step of every cut is reached from a reflex vertex, at one of the cut's two ends. *)
  Definition by_vertex_cuts : Prop :=
    exists passes, forall v h, on_cut v h ->
      from_vertex passes v h \/ from_vertex passes (ahead v h) (backwards h).
End VertexCuts.

(** ** The theorems

    A yes is given with vertex cuts, and a no holds against all cuts. So the question has the
    formula's answer for vertex cuts, for anchored cuts, and for unrestricted ones. *)

Definition encodes {V} (F : cnf V) (P : polygon) (k : option Z) : Prop :=
  (satisfiable F -> exists R, thick_partition P k (map rational R) /\ by_vertex_cuts P R) /\
  (forall R, thick_partition P k R -> satisfiable F).

(** The area is quadratic in the size of the formula, and the coordinates are linear. *)
Definition small (F : formula) (cells : list cell) : Prop :=
  Z.of_nat (length cells) <= 200000 * (size F + 3) ^ 2 /\
  forall x y, In (x, y) cells -> Z.abs x + Z.abs y <= 10000 * (size F + 3).

Definition reduces (F : formula) (cells : list cell) (k : option Z) : Prop :=
  encodes F (made_of cells) k /\ connected (made_of cells) /\ small F cells.

(** Width alone is hard. *)
Definition problem_B (cells : formula -> list cell) : Prop :=
  forall F, reduces F (cells F) None.

(** Width with a bound on the count is hard. *)
Definition papers_theorem (cells : formula -> list cell) (k : formula -> Z) : Prop :=
  forall F, reduces F (cells F) (Some (k F)).
