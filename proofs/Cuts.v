(** * Checking that a piece is cut by vertex cuts

    Walk out from every reflex vertex along the walls, for as long as no crossing can lie in the
    way. Every wall beside the piece's rectangles must have been walked. *)

From Rectpart Require Export Pieces.

Definition heading_eqb (g h : heading) :=
  match g, h with East, East | North, North | West, West | South, South => true | _, _ => false end.

(** The start of the step that has this cell on its left. *)
Definition start_beside (c : cell) h : point := c ⊖ left_of (0, 0) h.

Section Cuts.
  (** The marks at each cell, the points that may be reflex, and the piece's rectangles. *)
  Variables (known : cell -> list mark) (starts : list point) (own : list (box Z)).

  Definition is_in c := existsb inside (known c).
  Definition is_out c := existsb (fun m => negb (inside m)) (known c).
  Definition joined v h := together own (left_of v h) (right_of v h).

  Definition sees_reflex v : bool :=
    (count (fun h => is_in (left_of v h)) headings =? 3) &&&
    forallb (fun h => is_in (left_of v h) ||| is_out (left_of v h)) headings.

  Definition sees_cut v h : bool :=
    is_in (left_of v h) &&& is_in (right_of v h) &&& negb (joined v h) &&&
    (existsb (has (left_of v h)) own ||| existsb (has (right_of v h)) own).

  Fixpoint walk (fuel : nat) v h : list (point * heading) :=
    match fuel with
    | S fuel =>
        if sees_cut v h then
          let w := ahead v h in
          (v, h) :: if joined w (clockwise h) ||| joined w (backwards (clockwise h))
                    then walk fuel w h else []
        else []
    | O => []
    end.

  Definition walks (fuel : nat) : list (point * heading) :=
    flat_map (fun v => flat_map (walk fuel v) headings) (filter sees_reflex starts).

  Definition check_cuts : bool :=
    let covered := flat_map cells_of own in
    let walked := index (walks (length covered)) in
    let was_walked v h := existsb (heading_eqb h) (lookup walked v) in
    forallb (fun r => forallb (fun c => forallb (fun h =>
      let v := start_beside c h in
      has (right_of v h) r ||| is_out (right_of v h) |||
      was_walked v h ||| was_walked (ahead v h) (backwards h))
      headings) (cells_of r)) own.

  Variable p : piece.
  Hypothesis Known : forall c, known c = at_cell c (marks p).

  Section InPartition.
    Variables (P : polygon) (R : list (box Z)).
    Hypotheses (Fits : fits P p) (Tiles : tiles P R) (Own : incl own R).

    Lemma is_in_spec c : is_in c = true -> P c = true.
    Proof. unfold is_in. rewrite Known. now intros (m & ->%in_at_cell%Fits & ?)%existsb_exists. Qed.

    Lemma is_out_spec c : is_out c = true -> P c = false.
    Proof.
      unfold is_out. rewrite Known. intros (m & ->%in_at_cell%Fits & ?)%existsb_exists. lia.
    Qed.

    Lemma sees_reflex_spec v : sees_reflex v = true -> reflex P v.
    Proof.
      intros [Three%Z.eqb_eq All]%and_then. apply Nat2Z.inj. rewrite length_filter, sum_map.
      etransitivity; [|exact Three]. apply sum_ext. intros h H%(passed All). cbv beta in H.
      destruct (is_in _) eqn:I; [now rewrite is_in_spec | now rewrite is_out_spec].
    Qed.

    Lemma joined_spec v h : joined v h = true -> ~ on_cut P R v h.
    Proof.
      intros (r & ?%Own & ?)%existsb_exists (_ & _ & N%not_true_iff_false). apply N, existsb_exists.
      eauto.
    Qed.

    Lemma sees_cut_spec v h : sees_cut v h = true -> on_cut P R v h.
    Proof.
      intros [[[? ?]%and_then N%negb_true_iff%not_true_iff_false]%and_then Mine]%and_then.
      repeat split; auto using is_in_spec. apply not_true_iff_false.
      intros (r & ? & Both)%existsb_exists. apply N, existsb_exists. exists r. split; auto.
      apply andb_prop in Both as [].
      apply or_else in Mine as [(r' & ? & Has)%existsb_exists | (r' & ? & Has)%existsb_exists];
        erewrite (tiles_once P R _ r r') with (5 := Has); auto.
    Qed.

    Notation reached := (from_vertex P R (fun _ => true)).

    Lemma walk_spec fuel h w g : forall v,
      (on_cut P R v h -> reached v h) -> In (w, g) (walk fuel v h) -> reached w g.
    Proof.
      induction fuel; cbn [walk]; intros v Start; [easy|].
      destruct (sees_cut v h) eqn:C; [apply sees_cut_spec in C | easy]. intros [[= <- <-]|I]; auto.
      cbv zeta in I.
      destruct (joined _ (clockwise h) ||| joined _ (backwards (clockwise h))) eqn:J; [|easy].
      refine (IHfuel _ _ I). intros ?. apply goes_on; auto.
      intros X. apply or_else in J as [J|J]; destruct (joined_spec _ _ J (X _)).
    Qed.

    Lemma walks_spec fuel v h :
      existsb (heading_eqb h) (lookup (index (walks fuel)) v) = true -> reached v h.
    Proof.
      rewrite lookup_index. intros (g & I%in_at_cell & ?)%existsb_exists.
      replace h with g by now destruct g, h.
      apply in_flat_map in I as (u & [_ ?%sees_reflex_spec]%filter_In & (? & _ & I)%in_flat_map).
      refine (walk_spec _ _ _ _ _ _ I). now constructor.
    Qed.
  End InPartition.

  Theorem check_cuts_spec : check_cuts = true -> well_cut p own.
  Proof.
    intros Check P R Fits Tiles Own v h (r & I & Has)%existsb_exists Cut.
    assert (All : In h headings) by (destruct h; simpl; auto).
    pose proof (passed (passed (passed Check I) (proj2 (in_cells_of _ _) Has)) All) as H.
    cbv beta zeta in H.
    replace (start_beside (left_of v h) h) with v in H
      by (unfold start_beside; destruct v, h; simpl; cells).
    apply or_else in H as [[[H|H]%or_else|H]%or_else|H].
    - destruct (joined_spec P R Own v h); auto. apply existsb_exists. exists r. now rewrite Has.
    - apply (is_out_spec P Fits) in H. destruct Cut as (_ & ? & _). congruence.
    - left. eapply walks_spec; eauto.
    - right. eapply walks_spec; eauto.
  Qed.
End Cuts.
