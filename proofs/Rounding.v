(** * Partitions on the lattice

    Rounding every coordinate up keeps the width and the count. So it is enough to study rectangles
    with integer corners. *)

From Coq Require Import Lqa QArith Qround.
From Rectpart Require Export Cells.
Open Scope Z_scope.

Definition tiles (P : polygon) (R : list (box Z)) : Prop := forall c, count (has c) R = Z.b2z (P c).

Definition is_wide (r : box Z) : bool := (west r + 2 <=? east r) && (south r + 2 <=? north r).

Lemma tiles_once P R c r r' :
  tiles P R -> In r R -> In r' R -> has c r = true -> has c r' = true -> r = r'.
Proof.
  intros T. assert (H : count (has c) R <= 1) by (rewrite T; lia). clear T.
  induction R as [|a R]; simpl in *; [tauto|]. pose (count_in (has c) R r).
  pose (count_in (has c) R r').
  intros [->|] [->|] ? ?; auto; try apply IHR; intuition lia.
Qed.

Lemma tiles_inside P R c : tiles P R -> P c = existsb (has c) R.
Proof. intros T. pose (count_pos (has c) R). specialize (T c). lia. Qed.

Lemma ceiling_spec q z : (q <= inject_Z z)%Q <-> Qceiling q <= z.
Proof.
  split; intros H.
  - rewrite <- (Qceiling_Z z). now apply Qceiling_resp_le.
  - rewrite Zle_Qle in H. exact (Qle_trans _ _ _ (Qle_ceiling q) H).
Qed.

Lemma floor_spec q z : (inject_Z z <= q)%Q <-> z <= Qfloor q.
Proof.
  split; intros H.
  - rewrite <- (Qfloor_Z z). now apply Qfloor_resp_le.
  - rewrite Zle_Qle in H. exact (Qle_trans _ _ _ H (Qfloor_le q)).
Qed.

Definition rounded (r : box Q) : box Z :=
  Box (Qceiling (west r)) (Qceiling (south r)) (Qceiling (east r)) (Qceiling (north r)).

Lemma rounded_tiles P R : partition P R -> tiles P (map rounded R).
Proof.
  intros H [x y]. specialize (H (inject_Z x) (inject_Z y)). rewrite !Qfloor_Z in H.
  transitivity (count (holds (inject_Z x) (inject_Z y)) R).
  - rewrite sum_map. apply sum_ext. intros r _.
    assert (E : forall q z, Qle_bool q (inject_Z z) = (Qceiling q <=? z)).
    { intros. apply eq_true_iff_eq. now rewrite Qle_bool_iff, ceiling_spec, Z.leb_le. }
    unfold holds, has. rewrite !E. simpl. lia.
  - rewrite <- length_filter, H. now destruct (P (x, y)).
Qed.

Lemma rounded_wide R : has_width 2 R -> forallb is_wide (map rounded R) = true.
Proof.
  assert (E : forall a b, (a + 2 <= b)%Q -> Qceiling a + 2 <= Qceiling b).
  { intros a b ?. enough (Qceiling a <= Qceiling b + -2) by lia.
    apply ceiling_spec. rewrite inject_Z_plus. pose (Qle_ceiling b).
    change (inject_Z (-2)) with (-2)%Q. lra. }
  intros H. apply forallb_forall. intros ? (r & <- & [X%E Y%E]%H)%in_map_iff. unfold is_wide. simpl.
  lia.
Qed.

Lemma rational_partition P R : tiles P R -> partition P (map rational R).
Proof.
  intros T x y. apply Nat2Z.inj. rewrite length_filter, sum_map.
  transitivity (count (has (Qfloor x, Qfloor y)) R); [|rewrite T; now destruct (P _)].
  assert (E : forall q z, Qle_bool (inject_Z z) q = (z <=? Qfloor q)).
  { intros. apply eq_true_iff_eq. now rewrite Qle_bool_iff, floor_spec, Z.leb_le. }
  apply sum_ext. intros r _. unfold holds, has. simpl. rewrite !E. lia.
Qed.

Lemma rational_wide R : forallb is_wide R = true -> has_width 2 (map rational R).
Proof.
  intros H ? (r & <- & W%(passed H))%in_map_iff. unfold is_wide in W. unfold Qle. simpl. lia.
Qed.
