(** * The definitions, tried on small shapes

    Each is shown to hold of something and to fail of something, so none is empty or too
    generous. *)

From Coq Require Import Lqa QArith Qround Relations.
From Rectpart Require Import Cuts.
Open Scope Z_scope.

Definition union_of (R : list (box Z)) : polygon := fun c => existsb (has c) R.

Ltac by_coordinates := intros [? ?]; cbv - [Z.add Z.b2z Z.leb Z.ltb andb orb]; lia.

(** ** Formulas *)

Example x_or_y_and_not_x : satisfiable [[(true, 1); (true, 2)]; [(false, 1)]]%positive.
Proof. now exists (Pos.eqb 2). Qed.

Example x_and_not_x : ~ satisfiable [[(true, 1)]; [(false, 1)]]%positive.
Proof. intros [value H]. simpl in H. now destruct (value xH). Qed.

(** ** An L with arms of width 2

<<
      # #
      # #
      # # # #
      # # # #
>> *)

Definition two_arms := [Box 0 0 4 2; Box 0 2 2 4].
Definition L : polygon := union_of two_arms.

Example L_has_width_2 : thick_partition L (Some 2) (map rational two_arms).
Proof.
  split; [apply rational_partition; by_coordinates | split; [now apply rational_wide | easy]].
Qed.

Lemma some_rectangle P R x y :
  partition P R -> P (Qfloor x, Qfloor y) = true -> exists r, In r R /\ holds x y r = true.
Proof.
  intros H I. apply existsb_exists, count_pos. now rewrite <- length_filter, H, I.
Qed.

Lemma stays_inside P R r x y :
  partition P R -> In r R -> holds x y r = true -> P (Qfloor x, Qfloor y) = true.
Proof.
  intros H I Holds. pose proof (count_in (holds x y) R r I Holds) as C.
  rewrite <- length_filter, H in C. now destruct (P _).
Qed.

Lemma holds_spec x y r : holds x y r = true <-> (west r <= x < east r /\ south r <= y < north r)%Q.
Proof.
  unfold holds. rewrite !andb_true_iff, !negb_true_iff, <- !not_true_iff_false, !Qle_bool_iff.
  split; [intros [[[] ?] ?] | intros [[] []]]; repeat split; lra.
Qed.

(** The rectangle at the corner would hold the point (2, 2), or stick out. *)
Example L_lacks_width_3 R : partition L R -> ~ has_width 3 R.
Proof.
  intros H Wide. destruct (some_rectangle _ _ 0 0 H eq_refl) as (r & I & Holds%holds_spec).
  destruct (Wide r I).
  assert (Out : forall x y, L (Qfloor x, Qfloor y) = false -> holds x y r <> true).
  { intros x y N Inside. now rewrite (stays_inside _ _ _ _ _ H I Inside) in N. }
  generalize (Out (-1 # 2)%Q 0%Q eq_refl), (Out 0%Q (-1 # 2)%Q eq_refl), (Out 2%Q 2%Q eq_refl).
  rewrite !holds_spec. intros West South Notch.
  destruct (Qlt_le_dec (west r) (-1 # 2)); [apply West; lra|].
  destruct (Qlt_le_dec (south r) (-1 # 2)); [apply South; lra|]. apply Notch. lra.
Qed.

(** One rectangle would hold the ends of both arms, and so the notch. *)
Example L_needs_two R : ~ thick_partition L (Some 1) R.
Proof.
  intros (H & _ & Few). destruct (some_rectangle _ _ 3 0 H eq_refl) as (r & I & A%holds_spec).
  destruct (some_rectangle _ _ 0 3 H eq_refl) as (r' & I' & B%holds_spec).
  assert (r' = r) as -> by (destruct R as [|? []]; simpl in *; intuition (congruence || lia)).
  enough (N : holds 3 3 r = true) by now apply (stays_inside _ _ _ _ _ H I) in N. apply holds_spec.
  lra.
Qed.

Example an_overlap_is_no_partition : ~ partition L (map rational [Box 0 0 4 2; Box 0 0 2 4]).
Proof. intros H. now specialize (H 0%Q 0%Q). Qed.

Example a_gap_is_no_partition : ~ partition L [Box 0 0 4 2; Box 0 (5 # 2) 2 4]%Q.
Proof. intros H. now specialize (H 0%Q 2%Q). Qed.

Example corners_may_be_fractions :
  partition (union_of [Box 0 0 5 2]) [Box 0 0 (5 # 2) 2; Box (5 # 2) 0 5 2]%Q.
Proof.
  intros x y. rewrite <-
    (rational_partition (union_of [Box 0 0 5 2]) [Box 0 0 5 2] ltac:(by_coordinates) x y).
  unfold holds, rational, inject_Z. cbn [map filter west south east north].
  generalize (Qle_bool_iff 0 x), (Qle_bool_iff (5 # 2) x), (Qle_bool_iff 5 x).
  destruct (Qle_bool 0 x), (Qle_bool (5 # 2) x), (Qle_bool 5 x), (Qle_bool 0 y), (Qle_bool 2 y);
    auto; intros [A A'] [B B'] [C C']; exfalso;
    first [specialize (C eq_refl); discriminate B'; lra
          |specialize (B eq_refl); discriminate A'; lra].
Qed.

(** ** Vertex cuts *)

Lemma steps_of_cuts R v h :
  let steps_around c := map (fun h => (start_beside c h, h)) headings in
  on_cut (union_of R) R v h -> In (v, h) (flat_map steps_around (flat_map cells_of R)).
Proof.
  cbv zeta. intros [(r & ? & ?%in_cells_of)%existsb_exists _]. apply in_flat_map. exists (left_of v h).
  split; [apply in_flat_map; eauto|]. apply in_map_iff. exists h. split; [|destruct h; simpl; auto].
  f_equal. unfold start_beside. destruct v, h; simpl; cells.
Qed.

Example L_by_vertex_cuts : by_vertex_cuts L two_arms.
Proof.
  exists (fun _ => true).
  assert (First : from_vertex L two_arms (fun _ => true) (2, 2) West) by now constructor.
  assert (Second : from_vertex L two_arms (fun _ => true) (1, 2) West)
    by now apply (goes_on _ _ _ (2, 2) West).
  intros v h C. pose proof (steps_of_cuts _ _ _ C) as I. vm_compute in I.
  repeat (destruct I as [[= <- <-]|I]; [auto; now destruct C as (? & ? & ?)|]). easy.
Qed.

(** A bar has no reflex vertex, so the cut that halves it is not a vertex cut. *)
Example a_halved_bar : ~ by_vertex_cuts (union_of [Box 0 0 4 2]) [Box 0 0 2 2; Box 2 0 4 2].
Proof.
  intros [passes H]. set (P := union_of _) in H. set (R := [Box 0 0 2 2; Box 2 0 4 2]) in H.
  assert (N : forall v h, ~ from_vertex P R passes v h).
  { induction 1 as [[x y] h V|]; auto. apply (f_equal Z.of_nat) in V. rewrite length_filter in V.
    cbv - [Z.add Z.sub Z.b2z Z.leb Z.ltb andb orb] in V. lia. }
  now destruct (H (2, 0) North) as [?%N|?%N].
Qed.

(** Two cuts start at reflex vertices, and cross. Only one of them can pass.

<<
            # #
            # #
    # # # #|# #
    # # # #|# #
    -------+---
    # # # #|# # # #
    # # # #|# # # #
>> *)
Definition four := [Box 0 0 4 2; Box 4 0 8 2; Box 0 2 4 4; Box 4 2 6 6].

Example cuts_do_not_cross : ~ by_vertex_cuts (union_of four) four.
Proof.
  intros [passes H]. set (P := union_of four) in *.
  assert (Back : forall v h, from_vertex P four passes v h ->
    on_cut P four v h /\ (reflex P v \/ from_vertex P four passes (ahead v (backwards h)) h /\
                                        (crossing P four v -> passes v = is_horizontal h))).
  { destruct 1 as [|v h]; auto. split; auto. right.
    replace (ahead (ahead v h) (backwards h)) with v by (destruct v, h; simpl; cells). auto. }
  assert (X : crossing P four (4, 2)) by now intros [].
  assert (Through : forall h, h = West \/ h = South -> passes (4, 2) = is_horizontal h).
  { intros h Out. destruct (H (4, 2) h (X h)) as [[_ [|[]]]%Back | F]; [easy | auto |]. exfalso.
    destruct Out as [-> | ->]; do 5 try (apply Back in F as [(? & ? & ?) [|[F _]]]; try easy). }
  generalize (Through West), (Through South). simpl. intuition congruence.
Qed.

(** ** Rings and connection *)

Example a_ring_with_a_hole :
  let P := enclosed_by [[(0, 0); (3, 0); (3, 3); (0, 3)]; [(1, 1); (1, 2); (2, 2); (2, 1)]] in
  filter P (cells_of (Box (-2) (-2) 5 5))
  = [(0, 0); (0, 1); (0, 2); (1, 0); (1, 2); (2, 0); (2, 1); (2, 2)].
Proof. reflexivity. Qed.

Example a_domino_is_connected : connected (made_of [(0, 0); (1, 0)]).
Proof.
  intros c d [<-|[<-|[]]]%made_of_in [<-|[<-|[]]]%made_of_in; try apply rt_refl; now apply rt_step.
Qed.

Example a_corner_does_not_connect : ~ connected (made_of [(0, 0); (1, 1)]).
Proof.
  intros H. specialize (H (0, 0) (1, 1) eq_refl eq_refl). apply clos_rt_rt1n in H.
  inversion H as [|d ? (_ & I%made_of_in & Far)]. now destruct I as [<-|[<-|[]]].
Qed.
