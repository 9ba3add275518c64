(** * The theorem about one formula and one polygon

    `rectpart certify F.cnf` writes the formula, the rings, and hints: where the gadgets stand, and
    the two derivations. Each hypothesis of [instance_encodes] is then settled by computation. *)

From Rectpart Require Export Gadgets Logic.

Definition check_closed (p : piece) : bool := everywhere agree (marks p).

Lemma check_closed_spec p : check_closed p = true -> closed p.
Proof. intros H c. now apply everywhere_spec. Qed.

(** ** The rings enclose the piece

    Name a vertical unit of boundary by the cell on its east. Each cell has one on its west, running
    down, and one on its east, running up. The units of all cells must cancel to those of the
    rings. *)

Definition units_down (from to : point) : list cell :=
  map (pair (fst from)) (between (snd to) (snd from)).

Definition check_rings (rings : list (list point)) (p : piece) : bool :=
  let cells := cells_in p in
  let all := flat_map edges rings in
  same_cells (flat_map (fun e => units_down (fst e) (snd e)) all ++ map (fun c => c ⊕ (1, 0)) cells)
             (flat_map (fun e => units_down (snd e) (fst e)) all ++ cells).

Lemma check_rings_spec rings p c :
  closed p -> check_rings rings p = true -> enclosed_by rings c = made_of (cells_in p) c.
Proof.
  intros Closed H. pose (seen (u : cell) := Z.b2z ((fst u <=? fst c) && (snd u =? snd c))).
  apply same_cells_sum with (f := seen) in H. rewrite !sum_app, !(sum_flat_map seen), sum_map in H.
  assert (Edge : forall a b, sum seen (units_down a b) = Z.b2z (passes_down c a b)).
  { intros. unfold units_down. rewrite sum_map. unfold seen. cbn [fst snd]. apply count_between. }
  rewrite (sum_ext _ _ _ (fun e _ => Edge (fst e) (snd e))) in H.
  rewrite (sum_ext _ _ _ (fun e _ => Edge (snd e) (fst e))) in H.
  rewrite (sum_ext seen (fun d => seen (d ⊕ (1, 0)) + Z.b2z (same c d))), sum_add in H
    by (intros; unfold seen, same; simpl; lia).
  pose proof (taken_once p Closed (fun _ => true) c) as Once.
  rewrite <- owned_inside in Once by auto.
  fold (cells_in p) in Once. rewrite Once, <- !length_filter in H. unfold enclosed_by. lia.
Qed.

(** ** The rules and the formula have one answer *)

Definition as_points (F : formula) : cnf point := rename (fun x => (Zpos x, 0)) F.

Lemma as_points_satisfiable F : satisfiable (as_points F) <-> satisfiable F.
Proof.
  unfold as_points. split; intros [value H].
  - rewrite satisfies_rename in H. eexists. exact H.
  - exists (fun x => value (Z.to_pos (fst x))). now rewrite satisfies_rename.
Qed.

Definition check_bound (counted : bool) (k : option Z) (p : piece) : bool :=
  match k with Some k => counted && (k =? quota p) | None => negb counted end.

Theorem instance_encodes {F rings k counted a p forth back} :
  all_pass counted a -> p = assemble a ->
  check_closed p = true -> check_rings rings p = true -> check_bound counted k p = true ->
  derives (as_points F) (rules p) forth = true -> derives (rules p) (as_points F) back = true ->
  encodes F (enclosed_by rings) k.
Proof.
  intros ?%assemble_valid E ?%check_closed_spec ? K Forth Back. apply encodes_same with (rules p).
  - rewrite <- as_points_satisfiable. split; eapply derives_spec; eauto.
  - replace k with (bound counted p) by (clear - K; destruct counted, k; simpl in *; f_equal; lia).
    apply gadgets_compose; auto using check_rings_spec. now rewrite E.
Qed.
