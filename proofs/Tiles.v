(** * Tiles: the squares of the grid that serves every formula

    The grid has a column for each literal and a row for each clause. Signals run north and east.
    One that is true may fade on its way, but one that is false stays false.

<<
              Cap        Cap        Cap        Cap
      Start   Tap        Cross      Cross      Tap        Finish      x or not y
      Start   Cross      Tap        Tap        Cross      Finish      not x or y
              Positive   Negative   Positive   Negative
              x          not x      y          not y
>>

    A tile is a piece whose only open ports are its doors, at most one on each side. This file says
    what a set of tiles must do, as checks that can be computed. *)

From Coq Require Import Ascii String.
From Rectpart Require Export Gadgets Logic.
From Coq Require Import List.

Inductive kind := Blank | Positive | Negative | Cap | Start | Finish | Cross | Tap.
Definition kinds := [Blank; Positive; Negative; Cap; Start; Finish; Cross; Tap].

Lemma all_kinds {f : kind -> bool} : forallb f kinds = true -> forall k, f k = true.
Proof. intros H k. apply (passed H). destruct k; simpl; auto 10. Qed.

Definition opens (k : kind) (h : heading) : bool :=
  match k, h with
  | (Cross | Tap), _ | Positive, (North | East) | Negative, (North | West)
  | Cap, South | Start, East | Finish, West => true
  | _, _ => false
  end.

(** What the signals at its doors obey, however a tile is cut up. *)
Definition demands (k : kind) : cnf heading :=
  match k with
  | Blank | Cap => []
  | Positive => [[(false, North); (false, East)]]
  | Negative => [[(false, North); (true, West)]]
  | Start => [[(false, East)]]
  | Finish => [[(true, West)]]
  | Cross => [[(false, North); (true, South)]; [(false, East); (true, West)]]
  | Tap => [[(false, North); (true, South)]; [(false, East); (true, West); (true, South)]]
  end.

(** The signals when none fades. With these a tile can be cut up. *)
Definition ideal (k : kind) (w e s n : bool) : bool :=
  match k with
  | Blank | Cap => true
  | Positive => xorb n e
  | Negative => eqb n w
  | Start => negb e
  | Finish => w
  | Cross => eqb n s && eqb e w
  | Tap => eqb n s && eqb e (w || s)
  end.

(** A tile comes with hints: states of its inner ports, and a refutation for each of its demands. *)
Record tile := Tile {
  parts : assembly; body : piece; body_is_parts : body = assemble parts;
  settings : list (point -> bool); refutations : list derivation
}.

(** A setting is written as a 0 or 1 for each literal of the rules. *)
Definition tile_of (a : assembly) (settings : list (list string)) : list derivation -> tile :=
  let body := assemble a in
  let setting bits :=
    let states := index (combine (variables (rules body)) (flat_map list_ascii_of_string bits)) in
    fun x => existsb (Ascii.eqb "1") (lookup states x) in
  Tile a body eq_refl (map setting settings).

Record tileset := Tileset {
  pitch : Z; west_door : point; south_door : point; tile_for : kind -> tile
}.

(** Work a function out once for each kind. *)
Definition remembered {A} (f : kind -> A) : kind -> A :=
  let '(a, b, c, d) := (f Blank, f Positive, f Negative, f Cap) in
  let '(e, g, h, i) := (f Start, f Finish, f Cross, f Tap) in
  fun k => match k with
           | Blank => a | Positive => b | Negative => c | Cap => d
           | Start => e | Finish => g | Cross => h | Tap => i
           end.

Lemma remembered_spec {A} (f : kind -> A) k : remembered f k = f k.
Proof. now destruct k. Qed.

(** ** Flooding *)

Fixpoint flood (is_in : cell -> bool) (fuel : nat) (waiting : list cell) (wet : atlas unit) :=
  match fuel, waiting with
  | S fuel, c :: waiting =>
      if lookup wet c
      then flood is_in fuel (filter is_in (map (ahead c) headings) ++ waiting) (push c tt wet)
      else flood is_in fuel waiting wet
  | _, _ => wet
  end.

Lemma flood_spec is_in (Q : cell -> Prop) :
  (forall c h, Q c -> is_in (ahead c h) = true -> Q (ahead c h)) ->
  forall fuel waiting wet, Forall Q waiting -> (forall c, lookup wet c <> [] -> Q c) ->
  forall c, lookup (flood is_in fuel waiting wet) c <> [] -> Q c.
Proof.
  intros Step. induction fuel; intros waiting wet [|d rest] Wet; cbn [flood]; auto.
  destruct (lookup wet d); apply IHfuel; auto.
  - apply Forall_app. split; auto. apply Forall_forall.
    intros ? [(h & <- & _)%in_map_iff ?]%filter_In. auto.
  - intros c. rewrite lookup_push. destruct (same_spec c d) as [->|]; auto.
Qed.

Section Tiles.
  Variable T : tileset.

  Definition shape (k : kind) : piece :=
    match k with Blank => join [] | _ => body (tile_for T k) end.
  Definition origin (place : point) : point := (pitch T * fst place, pitch T * snd place).
  Definition square (side : Z) : box Z := Box 0 0 side side.
  Definition residue (c : cell) : cell := (fst c mod pitch T, snd c mod pitch T).
  Definition quotient (c : cell) : point := (fst c / pitch T, snd c / pitch T).

  Definition door (h : heading) : point :=
    match h with
    | West => west_door T
    | East => west_door T ⊕ origin (1, 0)
    | South => south_door T
    | North => south_door T ⊕ origin (0, 1)
    end.

  (** ** Size: a tile lies in its own square, and spills over to the north and east at most *)

  Definition check_size : bool :=
    (0 <? pitch T) && (pitch T <=? 3000) &&
    forallb (fun k => (Z.of_nat (length (marks (shape k))) <=? 100000) &&
                      forallb (fun e => has (fst e) (square (2 * pitch T)))
                        (marks (shape k))) kinds.

  (** ** Seams: the marks agree wherever four tiles meet whose doors match *)

  (** The marks on a cell of one square, by its own tile and by the three that may spill into it. *)
  Definition view (seen : kind -> cell -> list mark) (south_west west south here : kind) c :=
    (seen south_west (c ⊕ origin (1, 1)) ++ seen west (c ⊕ origin (1, 0))) ++
    (seen south (c ⊕ origin (0, 1)) ++ seen here (c ⊕ origin (0, 0))).

  Definition marks_at (k : kind) (c : cell) := at_cell c (marks (shape k)).

  (** A seam is a cell that some tile spills into or leaves unsettled. There are few. *)
  Definition check_seams : bool :=
    let seen := remembered (fun k => lookup (index (marks (shape k)))) in
    let unsettled k := filter (fun c => negb (has c (square (pitch T)) && agree (seen k c)))
                              (map fst (marks (shape k))) in
    let seams := nodup cell_eq_dec (map residue (flat_map unsettled kinds)) in
    forallb (fun sw => forallb (fun w => forallb (fun s => forallb (fun k =>
      xorb (opens w East) (opens k West) ||| xorb (opens s North) (opens k South) |||
      forallb (fun c => agree (view seen sw w s k c)) seams) kinds) kinds) kinds) kinds.

  Lemma division c place :
    has c (square (pitch T)) = true ->
    residue (c ⊕ origin place) = c /\ quotient (c ⊕ origin place) = place.
  Proof.
    unfold has, residue, quotient. simpl. intros. rewrite !(Z.mul_comm (pitch T)).
    rewrite !Z.mod_add, !Z.div_add, !Z.mod_small, !Z.div_small by lia. split; cells.
  Qed.

  Lemma check_seams_spec sw w s k c :
    check_seams = true -> opens w East = opens k West -> opens s North = opens k South ->
    has c (square (pitch T)) = true -> agree (view marks_at sw w s k c) = true.
  Proof.
    intros Check W S C. unfold check_seams in Check.
    set (seen := remembered _) in Check.
    assert (Seen : forall k c, seen k c = marks_at k c).
    { intros. unfold seen. rewrite remembered_spec. apply lookup_index. }
    clearbody seen. cbv zeta in Check. set (seams := nodup _ _) in Check.
    destruct (in_dec cell_eq_dec c seams) as [I|N].
    - pose proof (all_kinds (all_kinds (all_kinds (all_kinds Check sw) w) s) k) as H. cbv beta in H.
      rewrite W, S, !xorb_nilpotent in H. apply (passed H) in I. unfold view in *.
      now rewrite <- !Seen.
    - assert (Alone : forall k place, let d := c ⊕ origin place in
                marks_at k d = [] \/ has d (square (pitch T)) && agree (marks_at k d) = true).
      { intros j place d. destruct (at_cell_cases d (marks (shape j))) as [|[m I]]; auto. right.
        apply not_false_iff_true. intros F. apply N, nodup_In, in_map_iff. exists d.
        split; [now apply division|]. apply in_flat_map. exists j.
        split; [destruct j; simpl; auto 10|].
        apply filter_In. rewrite Seen, F. split; auto. exact (in_map fst _ _ I). }
      assert (Spill : forall k place, In place [(1, 1); (1, 0); (0, 1)] ->
        marks_at k (c ⊕ origin place) = []).
      { intros j place I. destruct (Alone j place) as [|[H _]%andb_prop]; auto. clear - I H C.
        destruct I as [<-|[<-|[<-|[]]]]; unfold has in *; simpl in *; lia. }
      unfold view. rewrite (Spill sw), (Spill w), (Spill s) by (simpl; auto).
      destruct (Alone k (0, 0)) as [->|[]%andb_prop]; auto.
  Qed.

  (** ** Each tile is in one piece, with its doors *)

  Definition contains (k : kind) : cell -> bool := is_in (marks_at k).
  Definition entrance (k : kind) : cell := door (hd West (filter (opens k) headings)).

  Definition check_connected (k : kind) : bool :=
    let all := marks (shape k) in
    let is_in := is_in (lookup (index all)) in
    let wet := flood is_in (5 * length all) (filter is_in [entrance k]) blank in
    forallb (fun h => implb (opens k h) (is_in (door h))) headings &&
    forallb (fun e => implb (inside (snd e)) (if lookup wet (fst e) then false else true)) all.

  Lemma door_inside k h :
    check_connected k = true -> opens k h = true -> contains k (door h) = true.
  Proof.
    intros [Doors _]%andb_prop O. assert (I : In h headings) by (destruct h; simpl; auto).
    apply (passed Doors) in I. unfold is_in in I. now rewrite O, lookup_index in I.
  Qed.

  Lemma check_connected_spec k (Q : cell -> Prop) :
    check_connected k = true -> Q (entrance k) ->
    (forall c h, contains k c = true -> contains k (ahead c h) = true -> Q c -> Q (ahead c h)) ->
    forall c, contains k c = true -> Q c.
  Proof.
    intros [_ All]%andb_prop Entrance Step c (m & I%in_at_cell%(passed All) & M)%existsb_exists.
    cbn [fst snd] in I. rewrite M in I.
    assert (E : forall c, is_in (lookup (index (marks (shape k)))) c = contains k c).
    { intros. unfold is_in. now rewrite lookup_index. }
    set (wet := flood _ _ _ _) in I. assert (W : lookup wet c <> []) by now destruct (lookup wet c).
    apply flood_spec with (Q := fun c => contains k c = true /\ Q c) in W; [tauto|..].
    - intros d h []. rewrite E. auto.
    - apply Forall_forall. intros ? [[<-|[]] H]%filter_In. rewrite E in H. auto.
    - intros d. now rewrite lookup_blank.
  Qed.

  (** ** Each tile meets its demands *)

  Definition check_demands (k : kind) : bool :=
    forallb (fun C => existsb (derives (rules (shape k) ++ map (fun l => [negate l]) C) [[]])
                              (refutations (tile_for T k)))
            (rename door (demands k)).

  Lemma check_demands_spec k states :
    check_demands k = true -> satisfies states (rules (shape k)) = true ->
    satisfies (fun h => states (door h)) (demands k) = true.
  Proof.
    intros Check Rules. rewrite <- satisfies_rename. apply forallb_forall.
    intros C (d & _ & D)%(passed Check)%existsb_exists. apply not_false_iff_true. intros N.
    apply derives_spec in D as [? [=]]. exists states. rewrite satisfies_app, Rules. clear - N.
    induction C as [|l C]; auto. simpl in *. apply orb_false_elim in N as [N ->%IHC].
    now destruct (states _), (fst l).
  Qed.

  (** ** Each tile can be set for its ideal signals *)

  (** The states of a tile's ports, from the signals at its four doors and a setting of the rest. *)
  Definition with_doors (w e s n : bool) (inner : point -> bool) (x : point) : bool :=
    if has x (square (pitch T))
    then if same x (door West) then w else if same x (door South) then s else inner x
    else if same x (door East) then e else n.

  Definition setting_for (k : kind) (w e s n : bool) : point -> bool :=
    let suits inner := satisfies (with_doors w e s n inner) (rules (shape k)) in
    with_doors w e s n (hd (fun _ => false) (filter suits (settings (tile_for T k)))).

  Definition check_settings (k : kind) : bool :=
    let both f := f true && f false in
    has (door West) (square (pitch T)) && has (door South) (square (pitch T)) &&
    negb (same (door South) (door West)) &&
    forallb (fun x => has x (square (pitch T)) || same x (door East) || same x (door North))
            (variables (rules (shape k))) &&
    both (fun w => both (fun e => both (fun s => both (fun n =>
      negb (ideal k w e s n) ||| satisfies (setting_for k w e s n) (rules (shape k)))))).

  (** ** All the checks together *)

  Record sound_tiles (counted : bool) : Prop := {
    tiles_pass : forall k, all_pass counted (parts (tile_for T k));
    tiles_small : check_size = true;
    tiles_meet : check_seams = true;
    tiles_connected : forallb check_connected kinds = true;
    tiles_demand : forallb check_demands kinds = true;
    tiles_set : forallb check_settings kinds = true
  }.

  Lemma tiles_valid counted k : sound_tiles counted -> valid counted (shape k).
  Proof.
    intros H. destruct k; [now apply valid_join | ..]; cbn [shape]; rewrite body_is_parts;
      apply assemble_valid, H.
  Qed.
End Tiles.
