(** * The grid of tiles

    There are [2 n] columns, for [n] variables and their negations, and [m] rows. [taps i j] tells
    whether the literal of column [i] is in the clause of row [j]. Both count from 0, and the tiles
    that end them lie just outside. *)

From Coq Require Import Relations.
From Rectpart Require Export Tiles.

Lemma two_terms {A} (f : Z -> list A) low high q :
  (forall i, ~ (low <= i < high /\ q - 1 <= i <= q) -> f i = []) ->
  flat_map f (between low high) = f (q - 1) ++ f q.
Proof.
  intros Empty.
  pose (g first n i := if (first <=? i) && (i <? first + Z.of_nat n) then f i else []).
  assert (H : forall n first, flat_map f (range first n) = g first n (q - 1) ++ g first n q).
  { unfold g. induction n; intros; cbn [range flat_map]; rewrite ?IHn;
      repeat match goal with |- context [if ?b then _ else _] => destruct b eqn:?; try lia end;
      rewrite ?app_nil_r; simpl; auto;
      solve [rewrite (Empty first) by lia; auto | repeat f_equal; lia]. }
  unfold between. rewrite H. unfold g.
  f_equal; (destruct (_ && _) eqn:?; [|rewrite Empty by lia]; auto).
Qed.

Lemma linked_back P c d :
  clos_refl_trans cell (neighbours P) c d -> clos_refl_trans cell (neighbours P) d c.
Proof. induction 1; eauto using rt_refl, rt_trans. apply rt_step. unfold neighbours in *. lia. Qed.

Section Grid.
  Variables (T : tileset) (n m : Z) (taps : Z -> Z -> bool).

  Definition kind_at (place : point) : kind :=
    let (i, j) := place in
    let in_row := (0 <=? j) && (j <? m) in
    if (0 <=? i) && (i <? 2 * n) then
      if in_row then if taps i j then Tap else Cross
      else if j =? -1 then if i mod 2 =? 0 then Positive else Negative
      else if j =? m then Cap else Blank
    else if in_row && (i =? -1) then Start
    else if in_row && (i =? 2 * n) then Finish else Blank.

  Definition frame := Box (-1) (-1) (2 * n + 1) (m + 1).
  Definition tile_at (place : point) : piece := moved (shape T (kind_at place)) (origin T place).
  Definition grid : piece := join (map tile_at (cells_of frame)).

  Variable counted : bool.
  Hypotheses (Tiles : sound_tiles T counted) (Columns : 0 < n) (Rows : 0 < m).

  Ltac arithmetic := solve [auto | Z.div_mod_to_equations; lia].

  (** Go through the kinds of tile that can stand at the places in the goal. *)
  Ltac by_kind :=
    cbn [kind_at ahead];
    repeat match goal with |- context [if ?b then _ else _] => destruct b eqn:?; try arithmetic end.

  Lemma blank_outside place : has place frame = false -> kind_at place = Blank.
  Proof.
    destruct place. unfold has. cbn [frame west south east north fst snd]. intros. by_kind.
  Qed.

  Lemma kind_inner i j :
    0 <= i < 2 * n -> 0 <= j < m -> kind_at (i, j) = if taps i j then Tap else Cross.
  Proof. intros. by_kind. Qed.

  Lemma kind_start j : 0 <= j < m -> kind_at (-1, j) = Start.
  Proof. intros. by_kind. Qed.

  Lemma kind_finish j : 0 <= j < m -> kind_at (2 * n, j) = Finish.
  Proof. intros. by_kind. Qed.

  Lemma kind_variable a :
    0 <= a < n -> kind_at (2 * a, -1) = Positive /\ kind_at (2 * a + 1, -1) = Negative.
  Proof. split; by_kind. Qed.

  Lemma places i j :
    0 <= i < 2 * n /\ 0 <= j < m \/
    (exists a, 0 <= a < n /\ j = -1 /\ (i = 2 * a \/ i = 2 * a + 1)) \/
    (0 <= i < 2 * n /\ j = m) /\ kind_at (i, j) = Cap \/
    i = -1 /\ 0 <= j < m \/ i = 2 * n /\ 0 <= j < m \/ kind_at (i, j) = Blank.
  Proof.
    by_kind; auto 6;
      first [solve [right; left; exists (i / 2); arithmetic] | do 2 right; left; split; arithmetic].
  Qed.

  Lemma doors_match i j :
    opens (kind_at (i - 1, j)) East = opens (kind_at (i, j)) West /\
    opens (kind_at (i, j - 1)) North = opens (kind_at (i, j)) South.
  Proof. split; by_kind. Qed.

  Lemma pitch_bounds : 0 < pitch T <= 3000.
  Proof. pose proof (tiles_small _ _ Tiles) as [? _]%andb_prop. lia. Qed.

  Lemma tile_bounds k :
    Z.of_nat (length (marks (shape T k))) <= 100000 /\
    forall c a, In (c, a) (marks (shape T k)) ->
    0 <= fst c < 2 * pitch T /\ 0 <= snd c < 2 * pitch T.
  Proof.
    pose proof (tiles_small _ _ Tiles) as [_ H]%andb_prop.
    pose proof (all_kinds H k) as [? All]%andb_prop.
    split; [lia|]. intros c a I%(passed All). unfold has in I.
    cbn [square west south east north fst] in I. lia.
  Qed.

  Lemma in_grid c a :
    In (c, a) (marks grid) <->
    exists place d, c = d ⊕ origin T place /\ In (d, a) (marks (shape T (kind_at place))).
  Proof.
    cbn [grid join marks]. rewrite in_flat_map. split.
    - intros (? & (place & <- & _)%in_map_iff & ([d ?] & [= <- <-] & ?)%in_map_iff). eauto.
    - intros (place & d & -> & I). exists (tile_at place).
      split; [|apply in_map_iff; now exists (d, a)].
      apply in_map, in_cells_of, not_false_iff_true. intros B%blank_outside. now rewrite B in I.
  Qed.

  (** ** The tiles make one polygon *)

  Lemma grid_valid : valid counted grid.
  Proof.
    apply valid_join, Forall_map, Forall_forall. intros. apply valid_moved, tiles_valid, Tiles.
  Qed.

  Lemma grid_closed : closed grid.
  Proof.
    intros c. pose proof pitch_bounds as Pitch.
    assert (exists r p q, c = r ⊕ origin T (p, q) /\ 0 <= fst r < pitch T /\ 0 <= snd r < pitch T)
      as (r & p & q & -> & X & Y).
    { exists (residue T c), (fst c / pitch T), (snd c / pitch T). unfold residue, origin, plus.
      cbn [fst snd].
      split; [apply injective_projections; cbn [fst snd]|]; arithmetic. }
    pose (seen i j := marks_at T (kind_at (i, j)) (r ⊕ origin T (p - i, q - j))).
    assert (Far : forall i j,
      ~ ((-1 <= i < 2 * n + 1 /\ p - 1 <= i <= p) /\ -1 <= j < m + 1 /\ q - 1 <= j <= q) ->
                              seen i j = []).
    { intros i j N. unfold seen, marks_at. edestruct (@at_cell_cases mark) as [E|[a I]]; [exact E|].
      exfalso.
      destruct (has (i, j) frame) eqn:F; [|now rewrite blank_outside in I].
      apply tile_bounds in I. unfold has in F.
      cbn [frame west south east north plus origin fst snd] in *.
      assert (0 <= p - i <= 1) by nia. assert (0 <= q - j <= 1) by nia. lia. }
    replace (at_cell _ _) with
      (flat_map (fun i => flat_map (seen i) (between (-1) (m + 1))) (between (-1) (2 * n + 1))).
    - rewrite (two_terms _ _ _ p), !(two_terms _ _ _ q) by
        (intros; try rewrite (two_terms _ _ _ q); intros; rewrite !Far by lia; auto).
      unfold seen. rewrite !Z.sub_diag, !Z.sub_sub_distr, !Z.sub_diag.
      apply check_seams_spec; [apply Tiles | apply doors_match.. | unfold has; simpl; lia].
    - unfold grid, cells_of. cbn [join marks frame west south east north].
      induction (between (-1) (2 * n + 1)) as [|i l IH]; auto. cbn [flat_map].
      rewrite map_app, flat_map_app, at_cell_app. f_equal; auto. clear IH.
      induction (between (-1) (m + 1)) as [|j l' IH]; auto. cbn [map flat_map]. rewrite at_cell_app.
      f_equal; auto.
      unfold tile_at. cbn [moved marks]. rewrite at_cell_moved. unfold seen, marks_at, origin.
      f_equal. cells.
  Qed.

  Notation P := (made_of (cells_in grid)).
  Notation linked := (clos_refl_trans cell (neighbours P)).

  Lemma tile_inside place c : contains T (kind_at place) c = true -> P (c ⊕ origin T place) = true.
  Proof.
    intros (a & I%in_at_cell & <-)%existsb_exists. apply (closed_fits _ grid_closed), in_grid.
    eauto.
  Qed.

  Lemma tile_linked place c d :
    contains T (kind_at place) c = true -> contains T (kind_at place) d = true ->
    linked (c ⊕ origin T place) (d ⊕ origin T place).
  Proof.
    enough (H : forall c, contains T (kind_at place) c = true ->
                          linked (entrance T (kind_at place) ⊕ origin T place) (c ⊕ origin T place))
      by eauto using rt_trans, linked_back.
    apply check_connected_spec; [apply all_kinds, Tiles | apply rt_refl|].
    intros e h ? ? L. apply (rt_trans _ _ _ _ _ L), rt_step. repeat split; auto using tile_inside.
    destruct e, h; cbn [ahead plus fst snd]; lia.
  Qed.

  (** The tile is linked to the first tile's west door. *)
  Definition reached (place : point) :=
    forall c, contains T (kind_at place) c = true ->
    linked (door T West ⊕ origin T (0, 0)) (c ⊕ origin T place).

  Lemma has_door place h :
    opens (kind_at place) h = true -> contains T (kind_at place) (door T h) = true.
  Proof. apply door_inside, all_kinds, Tiles. Qed.

  Lemma through_door h place :
    reached (ahead place h) ->
    opens (kind_at place) h = true /\ opens (kind_at (ahead place h)) (backwards h) = true ->
    reached place.
  Proof.
    intros R [?%has_door L%has_door%R] c ?. apply (rt_trans _ _ _ _ _ L).
    replace (door T (backwards h) ⊕ _) with (door T h ⊕ origin T place); [now apply tile_linked|].
    destruct place, h; cbn [door backwards clockwise ahead]; unfold origin; cells.
  Qed.

  Lemma inner_reached i j : 0 <= i < 2 * n -> 0 <= j <= m -> reached (i, j).
  Proof.
    intros [I I'] [J J']. revert J'. pattern j. revert j J. apply natlike_ind.
    - intros _. revert I'. pattern i. revert i I. apply natlike_ind.
      + intros _ c ?. apply tile_linked; auto. apply has_door. by_kind.
      + intros i ? IH ?. apply (through_door West); [|split; by_kind].
        cbn [ahead]. replace (Z.succ i - 1) with i by lia. apply IH. lia.
    - intros j ? IH ?. apply (through_door South); [|split; by_kind].
      cbn [ahead]. replace (Z.succ j - 1) with j by lia. apply IH. lia.
  Qed.

  Lemma all_reached i j : reached (i, j).
  Proof.
    destruct (places i j) as [|[(a & ?)|[[? _]|[|[|B]]]]].
    - apply inner_reached; lia.
    - apply (through_door North); [apply inner_reached; lia | split; by_kind].
    - apply inner_reached; lia.
    - apply (through_door East); [apply inner_reached; lia | split; by_kind].
    - apply (through_door West); [apply inner_reached; lia | split; by_kind].
    - intros c. now rewrite B.
  Qed.

  Theorem grid_connected : connected P.
  Proof.
    enough (H : forall c, P c = true -> linked (door T West ⊕ origin T (0, 0)) c)
      by (intros c d ? ?; eauto using rt_trans, linked_back).
    intros c. rewrite (owned_inside _ grid_closed).
    intros (a & ([i j] & d & -> & ?)%in_at_cell%in_grid & ?)%existsb_exists.
    apply all_reached, existsb_exists. exists a. split; [now apply in_at_cell | now destruct a].
  Qed.

  (** ** Its size *)

  Lemma grid_area : Z.of_nat (length (cells_in grid)) <= 100000 * ((2 * n + 2) * (m + 2)).
  Proof.
    unfold cells_in, taken. rewrite map_length, length_filter. cbn [grid join marks].
    rewrite sum_flat_map, sum_map. transitivity (sum (fun _ => 100000) (cells_of frame)).
    - apply sum_le. intros place _. unfold tile_at, moved, move_all. cbn [marks]. rewrite sum_map.
      etransitivity; [apply sum_le with (g := fun _ => 1); lia|]. rewrite sum_const, Z.mul_1_l.
      apply tile_bounds.
    - unfold cells_of. rewrite sum_flat_map, sum_ext with (g := fun _ => 100000 * (m + 2)); intros;
        rewrite ?sum_map, sum_const; unfold between; rewrite range_length;
          cbn [frame west south east north]; nia.
  Qed.

  Lemma grid_extent x y : In (x, y) (cells_in grid) -> Z.abs x + Z.abs y <= 3000 * (2 * n + m + 4).
  Proof.
    intros ([c a] & E & [([i j] & d & -> & I)%in_grid _]%filter_In)%in_map_iff.
    injection E as <- <-.
    destruct (has (i, j) frame) eqn:F; [|now rewrite blank_outside in I].
    apply tile_bounds in I. pose proof pitch_bounds. unfold has in F.
    cbn [frame west south east north fst snd] in F.
    assert (Z.abs (fst d + pitch T * i) <= pitch T * (2 * n + 2)) by nia.
    assert (Z.abs (snd d + pitch T * j) <= pitch T * (m + 2)) by nia. nia.
  Qed.

  (** ** Its rules

      [lit] tells which columns carry a true signal. *)

  Definition serves_all_rows (lit : Z -> bool) :=
    forall j, 0 <= j < m -> exists i, 0 <= i < 2 * n /\ taps i j && lit i = true.

  Lemma grid_rules states :
    satisfies states (rules grid) = true <->
    forall place,
      satisfies (fun x => states (x ⊕ origin T place)) (rules (shape T (kind_at place))) = true.
  Proof.
    unfold grid. rewrite satisfies_join, forallb_forall. split.
    - intros H place. destruct (has place frame) eqn:F; [|now rewrite blank_outside].
      rewrite <- satisfies_rename. apply (H (tile_at place)). now apply in_map, in_cells_of.
    - intros H ? (place & <- & _)%in_map_iff. unfold tile_at. cbn [moved rules].
      now rewrite satisfies_rename.
  Qed.

  Lemma east_door i j : door T East ⊕ origin T (i, j) = door T West ⊕ origin T (i + 1, j).
  Proof. unfold door, origin. cells. Qed.

  Lemma north_door i j : door T North ⊕ origin T (i, j) = door T South ⊕ origin T (i, j + 1).
  Proof. unfold door, origin. cells. Qed.

  Theorem grid_sound :
    satisfiable (rules grid) ->
    exists lit, serves_all_rows lit /\
                forall a, 0 <= a < n -> lit (2 * a) && lit (2 * a + 1) = false.
  Proof.
    intros [states Rules]. rewrite grid_rules in Rules.
    pose (row i j := states (door T West ⊕ origin T (i, j))).
    pose (column i j := states (door T South ⊕ origin T (i, j))).
    assert (Demands : forall i j, satisfies (fun h => match h with
        | West => row i j | East => row (i + 1) j
        | South => column i j | North => column i (j + 1) end)
        (demands (kind_at (i, j))) = true).
    { intros. rewrite <-
        (check_demands_spec T _ _ (all_kinds (tiles_demand _ _ Tiles) _) (Rules (i, j))).
      apply satisfies_ext. intros [] _; now rewrite ?east_door, ?north_door. }
    clearbody row column. clear Rules.
    assert (Inner : forall i j, 0 <= i < 2 * n -> 0 <= j < m ->
      (column i (j + 1) = true -> column i j = true) /\
      (row (i + 1) j = true -> row i j = true \/ taps i j = true /\ column i j = true)).
    { intros i j ? ?. generalize (Demands i j). rewrite kind_inner by auto.
      destruct (taps i j); simpl;
        destruct (column i (j + 1)), (column i j), (row (i + 1) j), (row i j); auto. }
    assert (Up : forall i j, 0 <= i < 2 * n -> 0 <= j -> j < m -> column i j = true ->
      column i 0 = true).
    { intros i j I. revert j.
      apply (natlike_ind (fun j => j < m -> column i j = true -> column i 0 = true)); auto.
      intros j ? IH ? ?. apply IH, Inner; auto; lia. }
    exists (fun i => column i 0). split.
    - intros j J.
      assert (Along : forall i, 0 <= i -> i <= 2 * n -> row i j = true ->
                                exists i, 0 <= i < 2 * n /\ taps i j && column i 0 = true).
      { intros i I. pattern i. revert i I. apply natlike_ind.
        - generalize (Demands (-1) j). rewrite kind_start by auto. simpl. now destruct (row 0 j).
        - intros i ? IH ? [|[Taps Lit]]%Inner; try lia; [apply IH; lia|].
          exists i. rewrite Taps, (Up i j); lia. }
      apply (Along (2 * n)); try lia. generalize (Demands (2 * n) j). rewrite kind_finish by auto.
      cbn [demands satisfies forallb existsb fst snd]. now destruct (row _ j).
    - intros a A. generalize (Demands (2 * a) (-1)), (Demands (2 * a + 1) (-1)).
      destruct (kind_variable a A) as [-> ->]. cbn [demands satisfies forallb existsb fst snd].
      change (-1 + 1) with 0. now destruct (row _ _), (column (2 * a) 0), (column (2 * a + 1) 0).
  Qed.

  (** Signals that are ideal at every tile extend to all ports. *)
  Lemma ideal_suffices (row column : point -> bool) :
    (forall i j, ideal (kind_at (i, j)) (row (i, j)) (row (i + 1, j))
                       (column (i, j)) (column (i, j + 1)) = true) ->
    satisfiable (rules grid).
  Proof.
    intros Ideal.
    pose (local place := setting_for T (kind_at place) (row place) (row (ahead place East))
                                     (column place) (column (ahead place North))).
    exists (fun x => local (quotient T x) (residue T x)). apply grid_rules. intros [i j].
    pose proof (all_kinds (tiles_set _ _ Tiles) (kind_at (i, j))) as Check.
    apply andb_prop in Check
      as [[[[W S]%andb_prop Apart%negb_true_iff]%andb_prop Ports]%andb_prop Settings].
    transitivity (satisfies (local (i, j)) (rules (shape T (kind_at (i, j))))).
    - apply satisfies_ext. intros x I%(passed Ports). cbv beta in I. destruct (has x _) eqn:Within.
      { now destruct (division T x (i, j) Within) as [-> ->]. }
      unfold local at 2, setting_for, with_doors. rewrite Within.
      destruct (same_spec x (door T East)) as [->|].
      + rewrite east_door. destruct (division T _ (i + 1, j) W) as [-> ->].
        unfold local, setting_for, with_doors. now rewrite W, same_refl.
      + destruct (same_spec x (door T North)) as [->|]; [|easy].
        rewrite north_door. destruct (division T _ (i, j + 1) S) as [-> ->].
        unfold local, setting_for, with_doors. now rewrite S, Apart, same_refl.
    - specialize (Ideal i j). unfold local. cbn [ahead]. revert Ideal Settings.
      generalize (kind_at (i, j)). clear.
      intros k Ideal Settings. split_checks.
      destruct (row (i, j)), (row (i + 1, j)), (column (i, j)), (column (i, j + 1));
        rewrite Ideal in *; assumption.
  Qed.

  Theorem grid_complete lit :
    serves_all_rows lit -> (forall a, lit (2 * a + 1) = negb (lit (2 * a))) ->
    satisfiable (rules grid).
  Proof.
    intros Serves Opposite. pose (served i j := existsb (fun i => taps i j && lit i) (between 0 i)).
    assert (Served : forall i j, served i j = true <->
      exists i', 0 <= i' < i /\ taps i' j && lit i' = true).
    { intros. unfold served. rewrite existsb_exists. now setoid_rewrite in_between. }
    apply ideal_suffices with (row := fun '(i, j) => if j =? -1 then lit i else served i j)
                              (column := fun '(i, j) => lit i).
    intros i j. assert (Step : 0 <= i -> served (i + 1) j = served i j || taps i j && lit i).
    { intros. apply eq_true_iff_eq. rewrite orb_true_iff, !Served. split.
      - intros (i' & ? & ?). destruct (Z.eq_dec i' i) as [->|]; auto. left. exists i'. lia.
      - intros [(i' & ?)|]; [exists i' | exists i]; lia. }
    clearbody served.
    destruct (places i j) as [[I J]|[(a & A & -> & I)|[[_ ->]|[[-> J]|[[-> J]| ->]]]]]; auto.
    - rewrite kind_inner, Step, (proj2 (Z.eqb_neq j (-1))) by (clear - I J; lia).
      now destruct (taps i j), (served i j), (lit i).
    - destruct (kind_variable a A) as [Even Odd], I as [-> | ->]; rewrite ?Even, ?Odd;
        cbn [ideal Z.eqb Pos.eqb];
        rewrite Opposite; now destruct (lit (2 * a)).
    - rewrite kind_start, (proj2 (Z.eqb_neq j (-1))) by (clear - J; lia).
      apply negb_true_iff, not_true_iff_false. intros (? & I & _)%Served. clear - I. lia.
    - rewrite kind_finish, (proj2 (Z.eqb_neq j (-1))) by (clear - J; lia). now apply Served, Serves.
  Qed.
End Grid.
