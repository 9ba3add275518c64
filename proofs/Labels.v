(** * A partition, seen cell by cell

    Label each cell with where it lies in its rectangle: first, middle or last, along each axis. No
    cell is both first and last, since the width is 2. Colour each side of a cell with a wall, or
    else with the label that carries on across it. Neighbours then agree on the side that they
    share, and that local rule is all that the search needs to know about partitions. *)

From Rectpart Require Export Rounding.

Inductive phase := First | Middle | Last.
Inductive colour := Wall | Open (p : phase).

(** [None] is outside the polygon. *)
Definition label := option (phase * phase).

Definition before (p across : phase) := match p with First => Wall | _ => Open across end.
Definition after (p across : phase) := match p with Last => Wall | _ => Open across end.

Definition side (h : heading) (l : label) : colour :=
  match l, h with
  | None, _ => Wall
  | Some (x, y), West => before x y
  | Some (x, y), East => after x y
  | Some (x, y), South => before y x
  | Some (x, y), North => after y x
  end.

Definition matching (labels : cell -> label) : Prop :=
  forall x y, side East (labels (x, y)) = side West (labels (x + 1, y)) /\
              side North (labels (x, y)) = side South (labels (x, y + 1)).

Definition is_inside (l : label) := if l then true else false.

Definition is_corner (l : label) :=
  match l with None | Some (Middle, _) | Some (_, Middle) => false | _ => true end.

Definition west_wall (l : label) := if side West l then true else false.

(** The state of a port is whether a vertical wall runs through its point, a unit up and down. *)
Definition state (labels : cell -> label) (port : point) : bool :=
  west_wall (labels port) && west_wall (labels (port ⊕ (0, -1))).

Definition phase_in (low high x : Z) :=
  if x =? low then First else if x + 1 =? high then Last else Middle.

Definition labels_of (R : list (box Z)) (c : cell) : label :=
  option_map (fun r => (phase_in (west r) (east r) (fst c), phase_in (south r) (north r) (snd c)))
             (find (has c) R).

Definition corners (r : box Z) : list cell :=
  [(west r, south r); (east r - 1, south r); (west r, north r - 1); (east r - 1, north r - 1)].

Lemma corner_label R c : is_corner (labels_of R c) = true -> In c (flat_map corners R).
Proof.
  unfold labels_of. destruct (find _ R) as [r|] eqn:F; [|easy]. apply find_some in F as [? _].
  intros C. apply in_flat_map. exists r. split; auto. apply made_of_in. revert C. simpl.
  unfold phase_in.
  destruct (fst c =? west r), (fst c + 1 =? east r) eqn:?,
    (snd c =? south r), (snd c + 1 =? north r) eqn:?; lia.
Qed.

Section Labels.
  Variables (P : polygon) (R : list (box Z)).
  Hypotheses (Tiles : tiles P R) (Wide : forallb is_wide R = true).

  Lemma inside_label c : is_inside (labels_of R c) = P c.
  Proof.
    rewrite (tiles_inside P R c Tiles). unfold labels_of. clear.
    induction R as [|r]; simpl; [|destruct (has c r)]; auto.
  Qed.

  (** Two cells lie in one rectangle, or the rectangle of each misses the other. *)
  Lemma two_cells c d :
    let misses c d :=
      forall r, find (has c) R = Some r -> is_wide r && has c r && negb (has d r) = true in
    (exists r, find (has c) R = Some r /\ find (has d) R = Some r /\
               is_wide r && has c r && has d r = true)
    \/ misses c d /\ misses d c.
  Proof.
    assert (Finds : forall c r, In r R -> has c r = true -> find (has c) R = Some r).
    { intros e r I H. destruct (find _ R) eqn:F.
      - apply find_some in F as []. f_equal. eapply tiles_once; eauto.
      - rewrite (find_none _ _ F r I) in H. easy. }
    destruct (together R c d) eqn:T.
    - apply existsb_exists in T as (r & I & H). split_checks. left. exists r.
      pose (passed Wide I). repeat split; auto; lia.
    - assert (N : forall r, In r R -> has c r && has d r <> true).
      { intros r ? ?. apply not_true_iff_false in T. apply T, existsb_exists. eauto. }
      right. split; intros r [I ?]%find_some; pose (passed Wide I); specialize (N r I); lia.
  Qed.

  Lemma labels_match : matching (labels_of R).
  Proof.
    intros x y. unfold labels_of.
    split; [destruct (two_cells (x, y) (x + 1, y)) as [(r & -> & -> & H) | [H H']]
           |destruct (two_cells (x, y) (x, y + 1)) as [(r & -> & -> & H) | [H H']]].
    2, 4: destruct (find _ R); [specialize (H _ eq_refl) | clear H];
          (destruct (find _ R); [specialize (H' _ eq_refl) | clear H']).
    all: unfold is_wide, has in *; simpl in *; unfold before, after, phase_in.
    all: repeat match goal with |- context [match (if ?b then _ else _) with _ => _ end] =>
           destruct b eqn:? end; auto; lia.
  Qed.
End Labels.
