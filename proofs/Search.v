(** * The least cost of any labelling of a picture

    The picture is swept line by line. A table holds, for each row of colours that the frontier can
    show, the least cost so far. It is a tree that branches on one colour at each level. Only one
    direction is proven, since only that is needed: no labelling is missed. *)

From Rectpart Require Export Labels.

(** The branch [any] stands for a side of a cell about which nothing is known. The cost counts only
    at the depth of the frontier's end. *)
Inductive table := Empty | Entry (cost : Z) (any wall first middle last : table).

Definition branch (t : table) (a : option colour) : table :=
  match t, a with
  | Empty, _ => Empty
  | Entry _ t _ _ _ _, None | Entry _ _ t _ _ _, Some Wall | Entry _ _ _ t _ _, Some (Open First)
  | Entry _ _ _ _ t _, Some (Open Middle) | Entry _ _ _ _ _ t, Some (Open Last) => t
  end.

(** The table allows this frontier, at no more than this cost. *)
Fixpoint allows (t : table) (frontier : list colour) (c : Z) : Prop :=
  match frontier with
  | [] => match t with Empty => False | Entry d _ _ _ _ _ => d <= c end
  | a :: rest => allows (branch t (Some a)) rest c \/ allows (branch t None) rest c
  end.

Lemma empty_allows f c : ~ allows Empty f c.
Proof. induction f; simpl; tauto. Qed.

Fixpoint union (s t : table) : table :=
  match s, t with
  | Empty, u | u, Empty => u
  | Entry c s0 s1 s2 s3 s4, Entry d t0 t1 t2 t3 t4 =>
      Entry (Z.min c d) (union s0 t0) (union s1 t1) (union s2 t2) (union s3 t3) (union s4 t4)
  end.

Lemma union_allows f c : forall s t, allows s f c \/ allows t f c -> allows (union s t) f c.
Proof.
  assert (B : forall s t a, branch (union s t) a = union (branch s a) (branch t a)).
  { assert (forall s, union s Empty = s) by now intros []. intros [] [] [[|[]]|]; simpl; auto. }
  induction f; simpl; intros s t; [destruct s, t; simpl; lia|].
  rewrite !B. intros [[]|[]]; auto.
Qed.

Fixpoint raise (d : Z) (t : table) : table :=
  match t with
  | Empty => Empty
  | Entry c t0 t1 t2 t3 t4 =>
    Entry (d + c) (raise d t0) (raise d t1) (raise d t2) (raise d t3) (raise d t4)
  end.

Definition charge (d : Z) (t : table) := if d =? 0 then t else raise d t.

Lemma charge_allows d e f c : d <= e -> forall t, allows t f c -> allows (charge d t) f (c + e).
Proof.
  assert (B : forall t a, branch (charge d t) a = charge d (branch t a)).
  { unfold charge. destruct (d =? 0); auto. now intros [] [[|[]]|]. }
  intros ?. induction f; simpl; intros t.
  - unfold charge. destruct (d =? 0) eqn:?, t; simpl; lia.
  - rewrite !B. intros []; auto.
Qed.

(** Put a colour in front of every frontier. *)
Definition prefix (a : option colour) (t : table) : table :=
  match t, a with
  | Empty, _ => Empty
  | _, None => Entry 0 t Empty Empty Empty Empty
  | _, Some Wall => Entry 0 Empty t Empty Empty Empty
  | _, Some (Open First) => Entry 0 Empty Empty t Empty Empty
  | _, Some (Open Middle) => Entry 0 Empty Empty Empty t Empty
  | _, Some (Open Last) => Entry 0 Empty Empty Empty Empty t
  end.

Lemma prefix_allows p a t f c :
  p = Some a \/ p = None -> allows t f c -> allows (prefix p t) (a :: f) c.
Proof. intros [-> | ->]; destruct t, a as [|[]]; simpl; auto. Qed.

(** Take the first colour away: a given one, or whichever it is. *)
Definition follow (a : colour) (t : table) :=
  match t with Empty => Empty | Entry _ any _ _ _ _ => union (branch t (Some a)) any end.

Definition forget (t : table) :=
  match t with
  | Empty => Empty
  | Entry _ t0 t1 t2 t3 t4 => union t0 (union t1 (union t2 (union t3 t4)))
  end.

Lemma follow_allows a t f c : allows t (a :: f) c -> allows (follow a t) f c.
Proof. destruct t; [now intros ?%empty_allows | apply union_allows]. Qed.

Lemma forget_allows a t f c : allows t (a :: f) c -> allows (forget t) f c.
Proof. destruct t, a as [|[]]; simpl; intros []; auto 12 using union_allows. Qed.

(** One way to label a cell. The sweep enters it by two sides, one along the line and one across. *)
Record move := Move {
  in_along : colour; in_across : colour; out_along : colour; out_across : colour; price : Z
}.

(** [None] is a cell about which nothing is known. *)
Definition choices := option (list move).

Definition step (options : choices) (t : table) : table :=
  let play m rest :=
    match follow (in_across m) (follow (in_along m) t) with
    | Empty => rest
    | found =>
        let paid := charge (price m) found in
        union (prefix (Some (out_across m)) (prefix (Some (out_along m)) paid)) rest
    end in
  match options with
  | Some moves => fold_right play Empty moves
  | None => prefix None (prefix None (forget (forget t)))
  end.

Definition offers (options : choices) (a b a' b' : colour) (cost : Z) : Prop :=
  match options with
  | Some moves => exists d, In (Move a b a' b' d) moves /\ d <= cost
  | None => cost = 0
  end.

Lemma step_allows options a b a' b' d t f c :
  offers options a b a' b' d -> allows t (a :: b :: f) c ->
  allows (step options t) (b' :: a' :: f) (c + d).
Proof.
  destruct options as [moves|]; unfold offers, step.
  - intros (e & I & ?) A%follow_allows%follow_allows. induction moves as [|m moves]; [easy|].
    cbn [fold_right]. destruct I as [->|I].
    + cbn [in_along in_across out_along out_across price].
      destruct (follow b _); [now apply empty_allows in A|].
      apply union_allows. left. auto using prefix_allows, charge_allows.
    + destruct (follow (in_across m) _); auto using union_allows.
  - intros -> A%forget_allows%forget_allows. rewrite Z.add_0_r. auto using prefix_allows.
Qed.

(** The first colour of [t] is that of the side between the last cell done and the next. *)
Fixpoint sweep (line : list choices) (t : table) : table :=
  match t, line with
  | Empty, _ => Empty
  | _, [] => forget t
  | _, options :: line =>
      match step options t with
      | Empty => Empty
      | Entry c t0 t1 t2 t3 t4 =>
          Entry c (sweep line t0) (sweep line t1) (sweep line t2) (sweep line t3) (sweep line t4)
      end
  end.

Lemma sweep_branch options line t a :
  t <> Empty -> branch (sweep (options :: line) t) a = sweep line (branch (step options t) a).
Proof.
  destruct t; [easy|]. intros _. cbn [sweep].
  destruct (step options _); [now destruct line | now destruct a as [[|[]]|]].
Qed.

Definition next_line (line : list choices) (t : table) := sweep line (prefix None t).

(** A stretched gadget repeats a line thousands of times, but its table soon stops changing. *)
Definition table_eq_dec (s t : table) : {s = t} + {s <> t}.
Proof. decide equality. apply Z.eq_dec. Defined.

Fixpoint again (line : list choices) (n : nat) (t : table) : table :=
  match n with
  | O => t
  | S n => let t' := next_line line t in if table_eq_dec t' t then t else again line n t'
  end.

Lemma again_succ line n t : again line (S n) t = again line n (next_line line t).
Proof.
  simpl. destruct (table_eq_dec _ t) as [E|]; auto.
  rewrite E. destruct n; simpl; auto. now destruct (table_eq_dec _ t).
Qed.

Fixpoint unconstrained (width : nat) : table :=
  match width with
  | O => Entry 0 Empty Empty Empty Empty Empty
  | S n => prefix None (unconstrained n)
  end.

Fixpoint at_least (bound : Z) (width : nat) (t : table) : bool :=
  match width, t with
  | S n, _ => at_least bound n (forget t)
  | O, Empty => true
  | O, Entry c _ _ _ _ _ => bound <=? c
  end.

Section Search.
  (** A site is what the picture says about a cell. *)
  Context {site : Type} (site_eq_dec : forall a b : site, {a = b} + {a <> b}).

  Fixpoint runs (lines : list (list site)) : list (list site * nat) :=
    match lines with
    | [] => []
    | line :: lines =>
        match runs lines with
        | (next, n) :: rest =>
            if list_eq_dec site_eq_dec line next then (next, S n) :: rest
            else (line, 1%nat) :: (next, n) :: rest
        | [] => [(line, 1%nat)]
        end
    end.

  Definition search (options : site -> choices) (picture : list (list site * nat)) (t : table) :=
    fold_left (fun t run => again (map options (fst run)) (snd run) t) picture t.

  (** A question puts terms on each site, and asks whether every labelling on those terms costs at
      least so much. Questions about one picture differ only at its ports, so they share a table for
      as long as they can. *)
  Context {terms : Type} (terms_eq_dec : forall a b : terms, {a = b} + {a <> b}).
  Variable moves : terms -> choices.
  Definition question := ((site -> terms) * Z)%type.
  Notation line_eq_dec := (list_eq_dec terms_eq_dec).

  Fixpoint confirm (width : nat) (picture : list (list site * nat)) (t : table)
    (all : list question) : bool :=
    match picture with
    | [] => forallb (fun q => at_least (snd q) width t) all
    | (line, n) :: picture =>
        let asked := map (fun q => (map (fst q) line, q)) all in
        let asking way :=
          map snd (filter (fun a => if line_eq_dec (fst a) way then true else false) asked) in
        forallb (fun way => confirm width picture (again (map moves way) n t) (asking way))
                (nodup line_eq_dec (map fst asked))
    end.

  Lemma confirm_spec width q picture : forall t all,
    confirm width picture t all = true -> In q all ->
    at_least (snd q) width (search (fun s => moves (fst q s)) picture t) = true.
  Proof.
    induction picture as [|[line n] picture IH]; intros t all H I; [exact (passed H I)|].
    apply (in_map (fun q => (map (fst q) line, q))) in I.
    unfold search. cbn [fold_left fst snd]. rewrite <- (map_map (fst q) moves line).
    apply (IH _ _ (passed H (proj2 (nodup_In _ _ _) (in_map fst _ _ I)))).
    apply (in_map snd _ (map (fst q) line, q)), filter_In. split; auto.
    now destruct (line_eq_dec _ _).
  Qed.

  Variable terms_at : site -> terms.
  Let options (s : site) := moves (terms_at s).

  Lemma search_line line lines t :
    search options (runs (line :: lines)) t
    = search options (runs lines) (next_line (map options line) t).
  Proof.
    unfold search. cbn [runs]. destruct (runs lines) as [|[next n] rest];
      [|destruct (list_eq_dec _ _ _) as [->|]]; cbn [fold_left fst snd]; now rewrite again_succ.
  Qed.

  (** Take any labelling. Cell [i] of line [j] is entered by the colours [along] and [across]. *)
  Variables (sites : Z -> Z -> site) (along across : Z -> Z -> colour) (cost : Z -> Z -> Z).
  Variables width height : nat.
  Hypothesis Offered : forall i j, In i (range 0 width) -> In j (range 0 height) ->
    offers (options (sites i j))
           (along i j) (across i j) (along (i + 1) j) (across i (j + 1)) (cost i j).

  Lemma sweep_allows j n :
    In j (range 0 height) -> forall i t c, incl (range i n) (range 0 width) ->
    allows t (along i j :: map (fun i => across i j) (range i n)) c ->
    allows (sweep (map options (map (fun i => sites i j) (range i n))) t)
           (map (fun i => across i (j + 1)) (range i n)) (c + sum (fun i => cost i j) (range i n)).
  Proof.
    intros J. induction n; intros i t c I A; cbn [range map sum] in *.
    - rewrite Z.add_0_r. apply forget_allows in A. now destruct t.
    - assert (t <> Empty) by (intros ->; now apply empty_allows in A).
      apply incl_cons_inv in I as [I ?].
      apply (step_allows _ _ _ _ _ _ _ _ _ (Offered i j I J)) in A.
      rewrite Z.add_assoc. cbn [allows]. rewrite !sweep_branch by auto. destruct A; auto.
  Qed.

  Definition lines (first : Z) (n : nat) :=
    map (fun j => map (fun i => sites i j) (range 0 width)) (range first n).
  Definition total (first : Z) (n : nat) :=
    sum (fun j => sum (fun i => cost i j) (range 0 width)) (range first n).

  Theorem search_sound bound questions :
    confirm width (runs (lines 0 height)) (unconstrained width) questions = true ->
    In (terms_at, bound) questions -> bound <= total 0 height.
  Proof.
    intros Confirmed Asked. generalize (confirm_spec _ _ _ _ _ Confirmed Asked).
    clear Confirmed Asked.
    assert (Start : forall f, allows (unconstrained (length f)) f 0).
    { induction f; [easy | apply prefix_allows; auto]. }
    assert (Finish : forall f t c, allows t f c -> at_least bound (length f) t = true ->
      bound <= c).
    { induction f; intros t c A;
        [destruct t; simpl in *; lia | apply forget_allows in A; simpl; eauto]. }
    enough (H : forall n j t c, incl (range j n) (range 0 height) ->
      allows t (map (fun i => across i j) (range 0 width)) c ->
      at_least bound width (search options (runs (lines j n)) t) = true -> bound <= c + total j n).
    { apply (H _ 0 _ 0 (incl_refl _)).
      specialize (Start (map (fun i => across i 0) (range 0 width))).
      now rewrite map_length, range_length in Start. }
    unfold lines, total. induction n; intros j t c J A; cbn [range map sum].
    - rewrite Z.add_0_r. specialize (Finish _ _ _ A).
      now rewrite map_length, range_length in Finish.
    - apply incl_cons_inv in J as []. rewrite search_line, Z.add_assoc.
      apply IHn, sweep_allows, prefix_allows; auto using incl_refl.
  Qed.
End Search.
