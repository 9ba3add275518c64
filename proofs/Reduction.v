(** * The polygon of any formula *)

From Rectpart Require Export Grid.

(** Variable 1 always has columns, and a formula with no clause gets one that always holds. So the
    grid is never empty. *)
Definition names (F : formula) : list positive := nodup Pos.eq_dec (xH :: variables F).
Definition columns (F : formula) : Z := Z.of_nat (length (names F)).
Definition rows (F : formula) : Z := Z.max 1 (Z.of_nat (length F)).

Definition name (F : formula) (a : Z) : positive := nth (Z.to_nat a) (names F) xH.
Definition literal_of (F : formula) (i : Z) : bool * positive := (i mod 2 =? 0, name F (i / 2)).
Definition clause_of (F : formula) (j : Z) := nth (Z.to_nat j) F [(true, xH); (false, xH)].

Definition taps (F : formula) (i j : Z) : bool :=
  existsb (fun l => eqb (fst l) (fst (literal_of F i)) && (snd l =? snd (literal_of F i))%positive)
    (clause_of F j).

Definition reduce (T : tileset) (F : formula) : piece := grid T (columns F) (rows F) (taps F).

Ltac Zify.zify_post_hook ::= Z.div_mod_to_equations; elim_bool_cstr.

Lemma taps_spec F i j : taps F i j = true <-> In (literal_of F i) (clause_of F j).
Proof.
  unfold taps. rewrite existsb_exists. destruct (literal_of F i) as [b x]. split.
  - now intros ([] & ? & [E%eqb_prop E'%Pos.eqb_eq]%andb_prop); simpl in *; subst.
  - exists (b, x). simpl. now rewrite eqb_reflx, Pos.eqb_refl.
Qed.

Lemma grid_bounds F : 0 < columns F <= size F + 1 /\ 0 < rows F <= size F + 1.
Proof.
  assert (I : In xH (names F)) by (apply nodup_In; now left).
  assert (L : (length (names F) <= length (xH :: variables F))%nat).
  { apply NoDup_incl_length; [apply NoDup_nodup | intros x; apply nodup_In]. }
  unfold columns, rows, size, variables in *. cbn [length] in L. rewrite map_length in L.
  destruct (names F); [easy | cbn [length] in *; lia].
Qed.

Lemma has_column F j l :
  In l (clause_of F j) -> exists i, 0 <= i < 2 * columns F /\ literal_of F i = l.
Proof.
  intros I. assert (N : In (snd l) (names F)).
  { apply nodup_In. unfold clause_of in I. edestruct (nth_in_or_default (Z.to_nat j) F) as [C|D].
    - right. apply in_map, in_concat. eauto.
    - rewrite D in I. left. now destruct I as [<-|[<-|[]]]. }
  apply In_nth with (d := xH) in N as (a & ? & E). exists (2 * Z.of_nat a + Z.b2z (negb (fst l))).
  unfold columns, literal_of, name. split; [lia|]. destruct l as [b x]. cbn [fst snd] in *.
  f_equal; [destruct b; cbn [negb Z.b2z]; lia|]. rewrite <- E. f_equal.
  destruct b; cbn [negb Z.b2z]; lia.
Qed.

Section Reduction.
  Variables (T : tileset) (counted : bool) (F : formula).
  Hypothesis Tiles : sound_tiles T counted.

  Lemma formula_to_rules : satisfiable F -> satisfiable (rules (reduce T F)).
  Proof.
    intros [value Sat]. destruct (grid_bounds F) as [[] []].
    apply grid_complete with (counted := counted) (lit := fun i => is_true value (literal_of F i));
      auto.
    - intros j _. assert (C : existsb (is_true value) (clause_of F j) = true).
      { unfold clause_of.
        edestruct (nth_in_or_default (Z.to_nat j) F) as [C | ->]; [exact (passed Sat C)|].
        unfold is_true. simpl. now destruct (value xH). }
      apply existsb_exists in C as (l & I & True). destruct (has_column _ _ _ I) as (i & ? & <-).
      exists i. apply taps_spec in I. now rewrite I.
    - intros a. rewrite <- is_true_negate. unfold literal_of, negate. cbn [fst snd].
      do 2 f_equal; [|f_equal]; lia.
  Qed.

  Lemma rules_to_formula : satisfiable (rules (reduce T F)) -> satisfiable F.
  Proof.
    destruct (grid_bounds F) as [[] []]. intros Sat.
    apply grid_sound with (counted := counted) in Sat as (lit & Serves & Exclusive); auto.
    exists (fun x =>
      existsb (fun a => (name F a =? x)%positive && lit (2 * a)) (between 0 (columns F))).
    apply forallb_forall. intros C I. eapply In_nth in I as (j & ? & <-).
    destruct (Serves (Z.of_nat j)) as (i & ? & [I%taps_spec Lit]%andb_prop); [unfold rows; lia|].
    unfold clause_of in I. rewrite Nat2Z.id in I. apply existsb_exists. eexists. split; [exact I|].
    apply eqb_true_iff, eq_true_iff_eq. cbn [literal_of fst snd]. rewrite existsb_exists. split.
    - intros (a & A%in_between & [Same%Pos.eqb_eq ?]%andb_prop). specialize (Exclusive a A).
      apply NoDup_nth in Same; [|apply NoDup_nodup | unfold columns in *; lia..].
      destruct (Z.eq_dec i (2 * a + 1)) as [->|]; lia.
    - exists (i / 2). rewrite in_between, Pos.eqb_refl. replace (2 * (i / 2)) with i; lia.
  Qed.

  Theorem reduce_spec : reduces F (cells_in (reduce T F)) (bound counted (reduce T F)).
  Proof.
    destruct (grid_bounds F) as [[N ?] [M ?]]. split; [|split; [|split]].
    - apply encodes_same with (rules (reduce T F));
        [split; auto using formula_to_rules, rules_to_formula|].
      apply gadgets_compose; [eapply grid_closed | apply grid_valid|]; eauto.
    - eapply grid_connected; eauto.
    - pose proof (grid_area T _ _ (taps F) _ Tiles N M). unfold reduce. nia.
    - intros x y I%(grid_extent T _ _ (taps F) _ Tiles N M). lia.
  Qed.
End Reduction.
