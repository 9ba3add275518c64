(** * Gadgets compose

    A piece is a gadget, or any number of them. It marks the cells in and around it, and has rules:
    clauses about the states of its ports. A port's state decides which of two gadgets takes the
    cells that they share. Both styles of port are alike in this. A node is one such block of cells,
    and a port with chords is two, which go opposite ways.

    A piece is valid if it can be cut up in every state that its rules allow, and pays for every
    other. Valid pieces can be moved and joined at will. Once their marks agree, the polygon has a
    partition exactly when the rules can be satisfied. *)

From Rectpart Require Export Labels.

Inductive mark :=
| Outside
| Beyond (** Inside the polygon, and a neighbour's. *)
| Core
| Node (when : bool) (port : point). (** Taken in one state of the port that lies this far off. *)

Record piece := Piece {marks : list (cell * mark); rules : cnf point; quota : Z}.

Definition inside (m : mark) := match m with Outside => false | _ => true end.
Definition owns (m : mark) := match m with Core | Node _ _ => true | _ => false end.

Definition takes (states : point -> bool) (c : cell) (m : mark) : bool :=
  match m with Core => true | Node when port => eqb (states (c ⊕ port)) when | _ => false end.

Definition taken (states : point -> bool) (p : piece) : list cell :=
  map fst (filter (fun e => takes states (fst e) (snd e)) (marks p)).

Definition fits (P : polygon) (p : piece) : Prop :=
  forall c m, In (c, m) (marks p) -> P c = inside m.

(** ** Valid pieces

    Rectangles are counted by their corners, four to each, since that is a sum over cells. A piece
    is charged for the corners in the cells that it takes. If the count is not bounded, a broken
    rule has to be impossible. If it is, a broken rule has to cost more than the quota. *)

Definition sound (counted : bool) (p : piece) : Prop :=
  forall labels, matching labels -> fits (fun c => is_inside (labels c)) p ->
    4 * Z.b2z counted * quota p + Z.b2z (negb (satisfies (state labels) (rules p)))
    <= Z.b2z counted * count (fun c => is_corner (labels c)) (taken (state labels) p).

Definition anchored P R v h : Prop :=
  from_vertex P R (fun _ => true) v h \/ from_vertex P R (fun _ => true) (ahead v h) (backwards h).

(** The cuts along the piece's own rectangles are vertex cuts, in any partition that has those. *)
Definition well_cut (p : piece) (own : list (box Z)) : Prop :=
  forall P R, fits P p -> tiles P R -> incl own R ->
    forall v h, existsb (has (left_of v h)) own = true -> on_cut P R v h -> anchored P R v h.

Definition complete (counted : bool) (p : piece) : Prop :=
  forall states, satisfies states (rules p) = true ->
    exists own, forallb is_wide own = true /\
      (counted = true -> Z.of_nat (length own) <= quota p) /\
                (forall c, count (has c) own = count (same c) (taken states p)) /\ well_cut p own.

Definition valid counted p := sound counted p /\ complete counted p.

(** ** Joining *)

Definition join (pieces : list piece) : piece :=
  Piece (flat_map marks pieces) (flat_map rules pieces) (sum quota pieces).

Lemma satisfies_app {V} (value : V -> bool) F G :
  satisfies value (F ++ G) = satisfies value F && satisfies value G.
Proof. apply forallb_app. Qed.

Lemma satisfies_join states pieces :
  satisfies states (rules (join pieces)) = forallb (fun p => satisfies states (rules p)) pieces.
Proof. induction pieces; simpl in *; rewrite ?satisfies_app; congruence || easy. Qed.

Theorem valid_join counted pieces : Forall (valid counted) pieces -> valid counted (join pieces).
Proof.
  induction 1 as [|p rest [Sp Cp] _ [Sq Cq]].
  { split; [intros ? _ _; simpl; lia | intros ? _; now exists []]. }
  set (q := join rest) in *.
  change (join (p :: rest))
    with (Piece (marks p ++ marks q) (rules p ++ rules q) (quota p + quota q)).
  clearbody q. set (both := Piece _ _ _).
  assert (Taken : forall s, taken s both = taken s p ++ taken s q).
  { intros. unfold taken. simpl. now rewrite filter_app, map_app. }
  assert (Fits : forall P, fits P both -> fits P p /\ fits P q).
  { intros P F. split; intros c m ?; apply F, in_or_app; auto. }
  split.
  - intros labels M [Fp Fq]%Fits. specialize (Sp _ M Fp). specialize (Sq _ M Fq).
    rewrite Taken, sum_app. cbn [both rules quota]. rewrite satisfies_app. destruct counted; lia.
  - intros s. cbn [both rules quota]. rewrite satisfies_app.
    intros [(Rp & Wp & Np & Tp & Vp)%Cp (Rq & Wq & Nq & Tq & Vq)%Cq]%andb_prop.
    exists (Rp ++ Rq).
    split; [now rewrite forallb_app, Wp | split; [rewrite app_length; lia | split]].
    + intros c. now rewrite Taken, !sum_app, Tp, Tq.
    + intros P R []%Fits T []%incl_app_inv v h. rewrite existsb_app. intros []%orb_prop; auto.
Qed.

(** ** Moving *)

Definition rename {V W} (f : V -> W) (F : cnf V) : cnf W :=
  map (map (fun l => (fst l, f (snd l)))) F.

Definition moved (p : piece) (o : cell) : piece :=
  Piece (move_all o (marks p)) (rename (fun x => x ⊕ o) (rules p)) (quota p).

Definition variables {V} (F : cnf V) : list V := map snd (concat F).

Lemma satisfies_ext {V} (value value' : V -> bool) F :
  (forall x, In x (variables F) -> value x = value' x) -> satisfies value F = satisfies value' F.
Proof.
  unfold variables. induction F as [|C F]; simpl; auto. rewrite map_app. intros H.
  f_equal; auto using in_or_app. clear IHF. induction C; simpl in *; auto. rewrite H, IHC; auto.
Qed.

Lemma satisfies_rename {V W} (f : V -> W) value F :
  satisfies value (rename f F) = satisfies (fun x => value (f x)) F.
Proof. induction F as [|C F]; simpl; f_equal; auto. induction C; simpl; congruence. Qed.

Lemma taken_moved s s' p o :
  (forall x, s' x = s (x ⊕ o)) -> taken s (moved p o) = map (fun c => c ⊕ o) (taken s' p).
Proof.
  intros H. unfold taken. simpl. induction (marks p) as [|[c m] l IH]; simpl; auto.
  replace (takes s (c ⊕ o) m) with (takes s' c m); [destruct (takes s' c m); simpl; congruence|].
  destruct m; simpl; auto. rewrite H. do 2 f_equal. cells.
Qed.

Lemma fits_moved P p o : fits P (moved p o) -> fits (fun c => P (c ⊕ o)) p.
Proof. intros F c m I. apply F, in_map_iff. now exists (c, m). Qed.

Lemma sound_moved counted p o : sound counted p -> sound counted (moved p o).
Proof.
  intros S labels M F%fits_moved.
  assert (E : forall x, state (fun c => labels (c ⊕ o)) x = state labels (x ⊕ o)).
  { intros. unfold state. do 3 f_equal. cells. }
  cbn [moved rules quota]. rewrite (taken_moved _ _ _ _ E), sum_map, satisfies_rename.
  rewrite <- (satisfies_ext _ _ _ (fun x _ => E x)). apply S; auto.
  intros x y. unfold plus. simpl. rewrite !(Z.add_shuffle0 _ 1). apply M.
Qed.

Lemma well_cut_moved p own o : well_cut p own -> well_cut (moved p o) (map (move_box o) own).
Proof.
  intros W P R F%fits_moved T I v h. destruct (moved_from o v) as [u ->].
  set (back := move_box (- fst o, - snd o)). set (P' := fun c => P (c ⊕ o)) in *.
  set (R' := map back R).
  assert (Left : forall v h, left_of (v ⊕ o) h = left_of v h ⊕ o) by (intros [] []; simpl; cells).
  assert (Ahead : forall v h, ahead (v ⊕ o) h = ahead v h ⊕ o) by (intros [] []; simpl; cells).
  assert (Has : forall c r, has c (back r) = has (c ⊕ o) r) by (intros; unfold has; simpl; lia).
  assert (Cut : forall v h, on_cut P R (v ⊕ o) h <-> on_cut P' R' v h).
  { intros. unfold on_cut, right_of. rewrite !Left.
    enough (E : forall c d, together R' c d = together R (c ⊕ o) (d ⊕ o)) by now rewrite E.
    intros. unfold R'. clear - Has. induction R; simpl; rewrite ?Has; congruence. }
  assert (From : forall v h, from_vertex P' R' (fun _ => true) v h ->
    from_vertex P R (fun _ => true) (v ⊕ o) h).
  { induction 1 as [v g V|v g ? ? ? Passes].
    - apply starts; [|now apply Cut]. unfold reflex in *. apply Nat2Z.inj.
      rewrite <- V, !length_filter.
      cbn [map headings sum]. now rewrite !Left.
    - rewrite <- Ahead. apply goes_on; auto; rewrite Ahead; [now apply Cut|].
      intros X. apply Passes. intros ?. apply Cut, X. }
  intros Own C%Cut. unfold anchored. rewrite Ahead. destruct (W P' R') with (v := u) (h := h); auto.
  - intros c. unfold P', R'. rewrite <- T, sum_map. apply sum_ext. intros. now rewrite Has.
  - intros r ?. apply in_map_iff. exists (move_box o r). split; [|now apply I, in_map].
    destruct r. unfold back, move_box. simpl. f_equal; lia.
  - apply existsb_exists in Own as (? & (r & <- & ?)%in_map_iff & Own).
    rewrite Left, has_moved in Own. apply existsb_exists. eauto.
Qed.

Theorem valid_moved counted p o : valid counted p -> valid counted (moved p o).
Proof.
  intros [S C]. split; [now apply sound_moved|]. intros s. cbn [moved rules quota].
  rewrite satisfies_rename. intros (own & W & N & T & V)%C. exists (map (move_box o) own).
  split; [|split; [now rewrite map_length | split; [|now apply well_cut_moved]]].
  - apply forallb_forall. intros ? (r & <- & ?%(passed W))%in_map_iff. unfold is_wide in *. simpl.
    lia.
  - intros c. destruct (moved_from o c) as [d ->].
    rewrite (taken_moved _ _ _ _ (fun _ => eq_refl)), !sum_map.
    etransitivity; [|etransitivity; [apply (T d)|]]; apply sum_ext; intros.
    + now rewrite has_moved.
    + unfold same. simpl. lia.
Qed.

(** ** Closed pieces

    A cell belongs to no gadget, or to the core of one, or to two that take it in opposite states of
    one port. All who mark it agree on whether it is inside. *)

Definition agree (ms : list mark) : bool :=
  forallb (fun m => eqb (existsb owns ms) (inside m)) ms &&
  match filter owns ms with
  | [] | [Core] => true
  | [Node when port; Node when' port'] => xorb when when' && same port port'
  | _ => false
  end.

Definition closed (p : piece) : Prop := forall c, agree (at_cell c (marks p)) = true.

Definition cells_in (p : piece) : list cell := taken (fun _ => true) p.

Definition bound (counted : bool) (p : piece) := if counted then Some (quota p) else None.

Section Closed.
  Variable p : piece.
  Hypothesis Closed : closed p.

  Lemma taken_once states c :
    count (same c) (taken states p) = Z.b2z (existsb owns (at_cell c (marks p))).
  Proof.
    transitivity (count (takes states c) (filter owns (at_cell c (marks p)))).
    - unfold taken. rewrite sum_map, !sum_filter, sum_at_cell. apply sum_ext. intros [d m] _. simpl.
      destruct (same_spec c d) as [->|], m; simpl; auto; now destruct (eqb _ _).
    - pose proof (count_pos owns (at_cell c (marks p))) as E. rewrite <- length_filter in E.
      pose proof (Closed c) as [_ A]%andb_prop.
      destruct (filter owns _) as [|[| | |b x] [|[| | |b' x'] []]]; try easy; simpl in *; try lia.
      destruct (same_spec x x') as [->|], b, b', (states (c ⊕ x')); simpl in *; lia.
  Qed.

  Lemma owned_inside c : made_of (cells_in p) c = existsb owns (at_cell c (marks p)).
  Proof.
    pose proof (count_pos (same c) (cells_in p)) as E. unfold cells_in in E at 1.
    rewrite taken_once in E. change (made_of ?l c) with (existsb (same c) l). lia.
  Qed.

  Lemma closed_fits : fits (made_of (cells_in p)) p.
  Proof.
    intros c m I%in_at_cell. rewrite owned_inside. pose proof (Closed c) as [A _]%andb_prop.
    exact (eqb_prop _ _ (passed A I)).
  Qed.

  Lemma few_corners R states :
    count (fun c => is_corner (labels_of R c)) (taken states p) <= 4 * Z.of_nat (length R).
  Proof.
    transitivity (sum (fun d => count (same d) (taken states p)) (flat_map corners R)).
    - induction (taken states p) as [|c l IH]; cbn [sum]; [now rewrite sum_zero|]. rewrite sum_add.
      pose (count_nonneg (fun d => same d c) (flat_map corners R)).
      destruct (is_corner (labels_of R c)) eqn:C; [|lia].
      pose (count_in (fun d => same d c) _ _ (corner_label _ _ C) (same_refl c)). lia.
    - rewrite sum_flat_map, <- sum_const. apply sum_le. intros. cbn [corners sum].
      rewrite !taken_once. lia.
  Qed.

  Theorem gadgets_compose counted P :
    valid counted p -> (forall c, P c = made_of (cells_in p) c) ->
    encodes (rules p) P (bound counted p).
  Proof.
    intros [Sound Complete] Same.
    assert (Fits : fits P p) by (intros c m ?; rewrite Same; now apply closed_fits). split.
    - intros (states & (R & Wide & Few & Covers & Cut)%Complete). exists R.
      assert (Tiles : tiles P R) by (intros c; now rewrite Covers, taken_once, Same, owned_inside).
      split; [split; [now apply rational_partition | split; [now apply rational_wide|]]|].
      + destruct counted; simpl; rewrite ?map_length; auto.
      + exists (fun _ => true). intros v h C. apply Cut; auto using incl_refl.
        rewrite <- (tiles_inside P) by auto. apply C.
    - intros R (Tiles%rounded_tiles & Wide%rounded_wide & Few).
      set (labels := labels_of (map rounded R)). exists (state labels).
      assert (F : fits (fun c => is_inside (labels c)) p).
      { intros c m ?. unfold labels. rewrite (inside_label P); auto. }
      specialize (Sound labels (labels_match _ _ Tiles Wide) F).
      pose proof (few_corners (map rounded R) (state labels)) as Corners.
      rewrite map_length in Corners. fold labels in Corners.
      destruct counted; cbn [Z.b2z bound within] in *; lia.
  Qed.
End Closed.

Lemma encodes_same {V W} (F : cnf V) (G : cnf W) P k :
  (satisfiable F <-> satisfiable G) -> encodes G P k -> encodes F P k.
Proof. unfold encodes. intros E []. split; [tauto | intros; apply E; eauto]. Qed.
