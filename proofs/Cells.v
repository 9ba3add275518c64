(** * Sums, ranges, translations, and tables indexed by cells *)

From Coq Require Export Bool Lia List ZArith ZifyBool.
From Coq Require Import FMapPositive Permutation.
From Rectpart Require Export Statement.
Export ListNotations.
Open Scope Z_scope.

(** The virtual machine evaluates both arguments of [&&] and [||]. These stop early. *)
Notation "a &&& b" := (if a then b else false) (at level 40, left associativity).
Notation "a ||| b" := (if a then true else b) (at level 50, left associativity).

Lemma and_then (a b : bool) : a &&& b = true <-> a = true /\ b = true.
Proof. destruct a; intuition congruence. Qed.

Lemma or_else (a b : bool) : a ||| b = true <-> a = true \/ b = true.
Proof. destruct a; intuition congruence. Qed.

(** Take a check that passed apart, into the facts that it tested. *)
Ltac split_checks :=
  repeat match goal with
  | H : _ && _ = true |- _ => apply andb_prop in H as [H ?]
  | H : _ &&& _ = true |- _ => apply and_then in H as [H ?]
  end.

Lemma passed {A} {f : A -> bool} {l a} : forallb f l = true -> In a l -> f a = true.
Proof. rewrite forallb_forall. auto. Qed.

(** ** Sums *)

Fixpoint sum {A} (f : A -> Z) (l : list A) : Z :=
  match l with [] => 0 | a :: l => f a + sum f l end.

Notation count f := (sum (fun a => Z.b2z (f a))).

Section Sums.
  Context {A B : Type}.
  Implicit Types (f g : A -> Z) (l : list A).

  Lemma sum_app f l l' : sum f (l ++ l') = sum f l + sum f l'.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_le f g l : (forall a, In a l -> f a <= g a) -> sum f l <= sum g l.
  Proof. induction l; simpl; intros; [lia | apply Z.add_le_mono; auto]. Qed.

  Lemma sum_ext f g l : (forall a, In a l -> f a = g a) -> sum f l = sum g l.
  Proof. induction l; simpl; intros; [lia | f_equal; auto]. Qed.

  Lemma sum_const k l : sum (fun _ => k) l = k * Z.of_nat (length l).
  Proof. induction l; cbn [sum length]; lia. Qed.

  Lemma sum_zero f l : (forall a, In a l -> f a = 0) -> sum f l = 0.
  Proof. intros H. rewrite (sum_ext _ _ _ H). apply (sum_const 0). Qed.

  Lemma sum_add f g l : sum (fun a => f a + g a) l = sum f l + sum g l.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_scale k f l : sum (fun a => k * f a) l = k * sum f l.
  Proof. induction l; simpl; lia. Qed.

  Lemma sum_map f (h : B -> A) m : sum f (map h m) = sum (fun b => f (h b)) m.
  Proof. induction m; simpl; lia. Qed.

  Lemma sum_flat_map f (h : B -> list A) m : sum f (flat_map h m) = sum (fun b => sum f (h b)) m.
  Proof. induction m; simpl; rewrite ?sum_app; lia. Qed.

  Lemma sum_filter f p l : sum f (filter p l) = sum (fun a => if p a then f a else 0) l.
  Proof. induction l; simpl; [|destruct (p a); simpl]; lia. Qed.

  Lemma length_filter (p : A -> bool) l : Z.of_nat (length (filter p l)) = count p l.
  Proof.
    induction l; cbn [filter sum]; [|destruct (p a); cbn [length]]; simpl Z.b2z; auto; lia.
  Qed.

  Lemma count_nonneg (p : A -> bool) l : 0 <= count p l.
  Proof. rewrite <- length_filter. lia. Qed.

  Lemma count_pos (p : A -> bool) l : 0 < count p l <-> existsb p l = true.
  Proof. induction l; simpl; [|pose (count_nonneg p l)]; lia. Qed.

  Lemma count_in (p : A -> bool) l a : In a l -> p a = true -> 0 < count p l.
  Proof. rewrite count_pos, existsb_exists. eauto. Qed.
End Sums.

(** ** Ranges *)

Fixpoint range (first : Z) (n : nat) : list Z :=
  match n with O => [] | S n => first :: range (first + 1) n end.

Definition between (low high : Z) := range low (Z.to_nat (high - low)).

Lemma in_range n : forall first x, In x (range first n) <-> first <= x < first + Z.of_nat n.
Proof. induction n; intros; cbn [range In]; rewrite ?IHn; lia. Qed.

Lemma in_between low high x : In x (between low high) <-> low <= x < high.
Proof. unfold between. rewrite in_range. lia. Qed.

Lemma range_length n : forall first, length (range first n) = n.
Proof. induction n; simpl; auto. Qed.

Lemma count_between low high x (b : bool) :
  sum (fun y => Z.b2z (b && (y =? x))) (between low high) = Z.b2z (b && (low <=? x) && (x <? high)).
Proof.
  enough (H : forall n first, sum (fun y => Z.b2z (b && (y =? x))) (range first n)
                              = Z.b2z (b && (first <=? x) && (x <? first + Z.of_nat n))).
  { unfold between. rewrite H. lia. }
  induction n; intros; cbn [range sum]; rewrite ?IHn; lia.
Qed.

(** ** Cells and boxes *)

Definition plus (c d : cell) : cell := (fst c + fst d, snd c + snd d).
Definition minus (c d : cell) : cell := (fst c - fst d, snd c - snd d).
Infix "⊕" := plus (at level 50, left associativity).
Infix "⊖" := minus (at level 50, left associativity).

Definition same (c d : cell) : bool := (fst c =? fst d) && (snd c =? snd d).

(** Prove two cells equal by their coordinates. *)
Ltac cells := unfold plus, minus; apply injective_projections; cbn [fst snd]; lia.

Lemma same_spec c d : reflect (c = d) (same c d).
Proof. apply iff_reflect. unfold same. split; [intros ->; lia | intros; cells]. Qed.

Lemma same_refl c : same c c = true.
Proof. unfold same. lia. Qed.

Lemma made_of_in l c : made_of l c = true <-> In c l.
Proof.
  change (existsb (same c) l = true <-> In c l). rewrite existsb_exists. split.
  - intros (d & ? & H). now destruct (same_spec c d) as [->|].
  - eauto using same_refl.
Qed.

Definition cell_eq_dec (c d : cell) : {c = d} + {c <> d}.
Proof. decide equality; apply Z.eq_dec. Defined.

Definition cells_of (r : box Z) : list cell :=
  flat_map (fun x => map (pair x) (between (south r) (north r))) (between (west r) (east r)).

Lemma count_cells_of r c : count (same c) (cells_of r) = Z.b2z (has c r).
Proof.
  unfold cells_of. rewrite sum_flat_map.
  rewrite sum_ext
    with (g := fun x => Z.b2z ((south r <=? snd c) && (snd c <? north r) && (x =? fst c))).
  - rewrite count_between. unfold has. lia.
  - intros x _. rewrite sum_map, sum_ext with (g := fun y => Z.b2z ((x =? fst c) && (y =? snd c))).
    + rewrite count_between. lia.
    + unfold same. simpl. lia.
Qed.

Lemma in_cells_of r c : In c (cells_of r) <-> has c r = true.
Proof.
  rewrite <- made_of_in. change (existsb (same c) (cells_of r) = true <-> has c r = true).
  rewrite <- count_pos, count_cells_of. lia.
Qed.

Definition move_box (o : cell) (r : box Z) : box Z :=
  Box (west r + fst o) (south r + snd o) (east r + fst o) (north r + snd o).

Lemma has_moved o c r : has (c ⊕ o) (move_box o r) = has c r.
Proof. unfold has. simpl. lia. Qed.

Lemma moved_from o c : exists d, c = d ⊕ o.
Proof. exists (c ⊖ o). cells. Qed.

(** ** Finding what a list says about a cell *)

Definition at_cell {A} (c : cell) (l : list (cell * A)) : list A :=
  map snd (filter (fun e => same c (fst e)) l).

Definition move_all {A} (o : cell) (l : list (cell * A)) := map (fun e => (fst e ⊕ o, snd e)) l.

Section Atlas.
  Context {A : Type}.
  Implicit Types (l : list (cell * A)).

  Lemma in_at_cell c a l : In a (at_cell c l) <-> In (c, a) l.
  Proof.
    unfold at_cell. induction l as [|[d b] l]; simpl; [tauto|].
    destruct (same_spec c d); simpl; rewrite IHl; intuition congruence.
  Qed.

  Lemma at_cell_app c l l' : at_cell c (l ++ l') = at_cell c l ++ at_cell c l'.
  Proof. unfold at_cell. now rewrite filter_app, map_app. Qed.

  Lemma at_cell_moved c o l : at_cell c (move_all o l) = at_cell (c ⊖ o) l.
  Proof.
    unfold at_cell. induction l as [|[d a] l]; simpl; auto.
    replace (same c (d ⊕ o)) with (same (c ⊖ o) d) by (unfold same; simpl; lia).
    destruct (same _ d); simpl; congruence.
  Qed.

  Lemma at_cell_cases c l : at_cell c l = [] \/ exists a, In (c, a) l.
  Proof.
    destruct (at_cell c l) as [|a] eqn:E; auto. right. exists a. apply in_at_cell.
    now rewrite E; left.
  Qed.

  (** An atlas answers [at_cell] quickly. *)
  Definition atlas := PositiveMap.t (PositiveMap.t (list A)).
  Definition blank : atlas := PositiveMap.empty _.

  Definition key (z : Z) : positive := match z with 0 => xH | Zpos p => xO p | Zneg p => xI p end.

  Definition column (m : atlas) (x : Z) :=
    match PositiveMap.find (key x) m with Some found => found | None => PositiveMap.empty _ end.

  Definition lookup (m : atlas) (c : cell) : list A :=
    match PositiveMap.find (key (snd c)) (column m (fst c)) with Some l => l | None => [] end.

  Definition push (c : cell) (a : A) (m : atlas) : atlas :=
    PositiveMap.add (key (fst c))
      (PositiveMap.add (key (snd c)) (a :: lookup m c) (column m (fst c))) m.

  Definition index l : atlas :=
    fold_left (fun m e => push (fst e) (snd e) m) (rev_append l []) blank.

  Lemma lookup_blank c : lookup blank c = [].
  Proof. unfold lookup, column, blank. now rewrite !PositiveMap.gempty. Qed.

  Lemma lookup_push c d a m :
    lookup (push d a m) c = if same c d then a :: lookup m c else lookup m c.
  Proof.
    assert (K : forall x y, x <> y -> key x <> key y) by (intros [] []; simpl; congruence).
    destruct c as [x y], d as [x' y']. unfold push, same, lookup, column. simpl.
    destruct (Z.eqb_spec x x') as [->|];
      [rewrite PositiveMap.gss | now rewrite PositiveMap.gso by auto].
    destruct (Z.eqb_spec y y') as [->|];
      [now rewrite PositiveMap.gss | now rewrite PositiveMap.gso by auto].
  Qed.

  Lemma lookup_index l c : lookup (index l) c = at_cell c l.
  Proof.
    unfold index, at_cell. rewrite <- rev_alt, <- fold_left_rev_right, rev_involutive.
    induction l; simpl; [apply lookup_blank|]. rewrite lookup_push, IHl. now destruct (same c _).
  Qed.

  (** Test what the list says about each cell that it speaks of. *)
  Definition everywhere (test : list A -> bool) l : bool :=
    let all {B} (f : B -> bool) m := forallb (fun e => f (snd e)) (PositiveMap.elements m) in
    all (all test) (index l).

  Lemma everywhere_spec test l c :
    everywhere test l = true -> test [] = true -> test (at_cell c l) = true.
  Proof.
    intros H ?. rewrite <- lookup_index. unfold lookup, column.
    destruct (PositiveMap.find (key (fst c)) _) eqn:X; [|now rewrite PositiveMap.gempty].
    destruct (PositiveMap.find (key (snd c)) _) eqn:Y; auto.
    apply PositiveMap.elements_correct in X, Y. exact (passed (passed H X) Y).
  Qed.
End Atlas.
Arguments atlas : clear implicits.

Lemma sum_at_cell {A} (f : A -> Z) c l :
  sum f (at_cell c l) = sum (fun e => if same c (fst e) then f (snd e) else 0) l.
Proof. unfold at_cell. now rewrite sum_map, sum_filter. Qed.

(** Whether two lists hold the same cells, equally often. *)
Definition same_cells (l l' : list cell) : bool :=
  everywhere (fun signs => sum id signs =? 0)
             (map (fun c => (c, 1)) l ++ map (fun c => (c, -1)) l').

Lemma same_cells_sum l l' : same_cells l l' = true -> forall f, sum f l = sum f l'.
Proof.
  intros H f. enough (P : Permutation l l') by (clear H; induction P; simpl; lia).
  apply (Permutation_count_occ cell_eq_dec). intros c.
  assert (C : forall k l, sum id (at_cell c (map (fun c => (c, k)) l))
                          = k * Z.of_nat (count_occ cell_eq_dec l c)).
  { clear. intros. rewrite sum_at_cell, sum_map. unfold id.
    induction l as [|d l]; simpl in *; [lia|].
    destruct (same_spec c d), (cell_eq_dec d c); try congruence; lia. }
  apply everywhere_spec with (c := c) in H; auto. rewrite at_cell_app, sum_app, !C in H. lia.
Qed.
