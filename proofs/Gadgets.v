(** * From a picture to a valid piece

    A gadget claims a table, as rules about its ports. [check] tries every state. Where the rules
    hold, it checks the partition that comes with the gadget. In every state, it searches all
    labellings of the picture for one that costs too little. *)

From Coq Require Import Ascii String.
From Rectpart Require Export Cuts Search.
From Coq Require Import List.

(** The picture has [height] lines of [width] cells. They are its rows, or if it lies [sideways],
    its columns. Nothing is known of a cell that has no mark. *)
Record gadget := Gadget {
  picture : cell -> option mark; sideways : bool; width : nat; height : nat;
  ports : list point; claim : cnf point; rectangles : Z;
  partitions : list (list (box Z)) (** For each state, read as a binary number. *)
}.

Definition cell_at (g : gadget) (i j : Z) : cell := if sideways g then (j, i) else (i, j).

Definition scan {A} (g : gadget) (f : cell -> A) : list (list A) :=
  map (fun j => map (fun i => f (cell_at g i j)) (range 0 (width g))) (range 0 (height g)).

Definition piece_of (g : gadget) : piece :=
  let marked c := match picture g c with Some m => [(c, m)] | None => [] end in
  Piece (flat_map (flat_map id) (scan g marked)) (claim g) (rectangles g).

(** ** States

    A state is the list of the ports that are true. *)

Fixpoint subsets (l : list point) : list (list point) :=
  match l with [] => [[]] | x :: l => subsets l ++ map (cons x) (subsets l) end.

Lemma some_subset states l :
  exists s, In s (subsets l) /\ forall x, In x l -> made_of s x = states x.
Proof.
  exists (filter states l). split.
  - induction l as [|x l]; simpl; auto. apply in_or_app. destruct (states x); auto using in_map.
  - intros. apply eq_true_iff_eq. rewrite made_of_in, filter_In. tauto.
Qed.

(** The ways in which walls can show a state. A clue tells whether a cell has a wall on its west. *)
Fixpoint readings (states : point -> bool) (l : list point) : list (list (cell * bool)) :=
  match l with
  | [] => [[]]
  | x :: l =>
      let below := x ⊕ (0, -1) in
      flat_map (fun clues => map (app clues) (readings states l))
               (if states x then [[(x, true); (below, true)]]
               else [[(x, false)]; [(x, true); (below, false)]])
  end.

Lemma some_reading labels states l :
  (forall x, In x l -> states x = state labels x) ->
  exists clues, In clues (readings states l) /\
    Forall (fun e => west_wall (labels (fst e)) = snd e) clues.
Proof.
  induction l as [|x l]; intros H; [exists []; simpl; auto|].
  destruct IHl as (clues & I & All); [intros; apply H; now right|].
  cbn [readings]. rewrite H by now left. unfold state.
  destruct (west_wall (labels x)) eqn:?; [destruct (west_wall (labels (x ⊕ (0, -1)))) eqn:?|];
    eexists; (split; [apply in_flat_map; eexists; split; [|apply in_map, I]|]);
    [now left | | now right; left | | now left |]; repeat constructor; auto.
Qed.

(** ** What the search may do at a cell

    A site names its cell only at a port, so that the lines of a corridor are alike. *)

Definition site := (option mark * option cell)%type.

Definition site_eq_dec (a b : site) : {a = b} + {a <> b}.
Proof. repeat (apply cell_eq_dec || decide equality). Defined.

Definition site_at (g : gadget) (c : cell) : site :=
  match picture g c with
  | Some (Node _ _) as m => (m, Some c)
  | Some _ as m =>
    (m, if existsb (fun x => same c x ||| same (c ⊕ (0, 1)) x) (ports g) then Some c else None)
  | None => (None, None)
  end.

Definition inner_labels : list label :=
  map Some (list_prod [First; Middle; Last] [First; Middle; Last]).

Definition move_of (sideways : bool) (l : label) (cost : Z) : move :=
  if sideways then Move (side South l) (side West l) (side North l) (side East l) cost
  else Move (side West l) (side South l) (side East l) (side North l) cost.

(** What one state and one reading make of a site. *)
Inductive terms := Unknown | Known (is_inside is_charged : bool) (west_walls : list bool).

Definition terms_eq_dec (a b : terms) : {a = b} + {a <> b}.
Proof. repeat decide equality. Defined.

Definition terms_at (counted : bool) states (clues : list (cell * bool)) (s : site) : terms :=
  match s with
  | (None, _) => Unknown
  | (Some m, None) => Known (inside m) (counted && match m with Core => true | _ => false end) []
  | (Some m, Some c) => Known (inside m) (counted && takes states c m) (at_cell c clues)
  end.

Definition moves (sideways : bool) (t : terms) : choices :=
  match t with
  | Unknown => None
  | Known is_inside is_charged walls =>
      let labels := if is_inside then inner_labels else [None] in
      Some (map (fun l => move_of sideways l (Z.b2z (is_charged && is_corner l)))
                (filter (fun l => forallb (eqb (west_wall l)) walls) labels))
  end.

(** ** The check *)

Definition names_its_ports (g : gadget) (p : piece) : bool :=
  forallb (made_of (ports g)) (variables (rules p)) &&
  forallb (fun e => match snd e with Node _ to => made_of (ports g) (fst e ⊕ to) | _ => true end)
          (marks p).

Definition least (counted : bool) (g : gadget) (states : point -> bool) : Z :=
  4 * Z.b2z counted * rectangles g + Z.b2z (negb (satisfies states (claim g))).

Definition check_sound (counted : bool) (g : gadget) : bool :=
  let ask states clues := (terms_at counted states clues, least counted g states) in
  confirm terms_eq_dec (moves (sideways g))
          (width g) (runs site_eq_dec (scan g (site_at g))) (unconstrained (width g))
          (flat_map (fun s => map (ask (made_of s)) (readings (made_of s) (ports g)))
            (subsets (ports g))).

Definition partition_for (g : gadget) (states : point -> bool) : list (box Z) :=
  nth (fold_left (fun n x => 2 * n + Nat.b2n (states x))%nat (ports g) 0%nat) (partitions g) [].

Definition check_complete (counted : bool) (g : gadget) : bool :=
  let p := piece_of g in
  let known := lookup (index (marks p)) in
  let outside := map fst (filter (fun e => negb (inside (snd e))) (marks p)) in
  let starts :=
    filter (sees_reflex known) (flat_map (fun c => map (start_beside c) headings) outside) in
  names_its_ports g p &&
  forallb (fun s =>
    let own := partition_for g (made_of s) in
    negb (satisfies (made_of s) (claim g)) |||
    forallb is_wide own && implb counted (Z.of_nat (length own) <=? rectangles g) &&
    same_cells (flat_map cells_of own) (taken (made_of s) p) && check_cuts known starts own)
    (subsets (ports g)).

Definition check (counted : bool) (g : gadget) : bool :=
  check_sound counted g && check_complete counted g.

Lemma only_ports_matter g p s s' :
  names_its_ports g p = true -> (forall x, In x (ports g) -> s x = s' x) ->
  satisfies s (rules p) = satisfies s' (rules p) /\ taken s p = taken s' p.
Proof.
  intros [Rules Marks]%andb_prop H. split.
  - apply satisfies_ext. intros x ?%(passed Rules)%made_of_in. auto.
  - unfold taken. f_equal. apply filter_ext_in. intros [c []] I%(passed Marks); simpl in *; auto.
    now rewrite H by now apply made_of_in.
Qed.

Lemma check_complete_spec counted g :
  check_complete counted g = true -> complete counted (piece_of g).
Proof.
  intros [Names Check]%andb_prop states. destruct (some_subset states (ports g)) as (s & I & Same).
  destruct (only_ports_matter _ _ _ _ Names Same) as [<- <-]. intros Allowed.
  apply (passed Check), or_else in I as [I|I]; [simpl in *; lia|].
  apply andb_prop in I as [[[Wide Few]%andb_prop Covers]%andb_prop Cuts].
  exists (partition_for g (made_of s)). split; [auto | split; [intros ->; simpl in *; lia | split]].
  - intros c. rewrite <- (same_cells_sum _ _ Covers), sum_flat_map. apply sum_ext. intros.
    now rewrite count_cells_of.
  - exact (check_cuts_spec _ _ _ _ (lookup_index _) Cuts).
Qed.

Lemma option_offered counted g states clues (labels : cell -> label) c m :
  Forall (fun e => west_wall (labels (fst e)) = snd e) clues ->
  picture g c = Some m -> is_inside (labels c) = inside m ->
  exists all d, moves (sideways g) (terms_at counted states clues (site_at g c)) = Some all /\
    In (move_of (sideways g) (labels c) d) all /\
    d <= Z.b2z (counted && takes states c m && is_corner (labels c)).
Proof.
  intros Clues Mark Inside.
  assert (I : In (labels c) (if inside m then inner_labels else [None])).
  { rewrite <- Inside. destruct (labels c) as [[[] []]|]; simpl; auto 12. }
  assert (Site : site_at g c = (Some m, Some c) \/ site_at g c = (Some m, None)).
  { unfold site_at. rewrite Mark. destruct (existsb _ (ports g)), m; auto. }
  destruct Site as [-> | ->]; do 2 eexists; (split; [reflexivity|]);
    (split; [apply in_map_iff; exists (labels c); split;
      [reflexivity | apply filter_In; split; auto]|]).
  - apply forallb_forall. intros b J%in_at_cell. rewrite Forall_forall in Clues.
    apply eqb_true_iff, (Clues _ J).
  - lia.
  - destruct m; simpl; lia.
Qed.

Lemma check_sound_spec counted g :
  names_its_ports g (piece_of g) = true -> check_sound counted g = true ->
  sound counted (piece_of g).
Proof.
  intros Names Check labels Match Fits.
  destruct (some_subset (state labels) (ports g)) as (s & I & Same).
  destruct (only_ports_matter _ _ _ _ Names Same) as [<- <-].
  destruct (some_reading _ _ _ Same) as (clues & J & Clues).
  pose (cost c := match picture g c with
                  | Some m => Z.b2z (counted && takes (made_of s) c m && is_corner (labels c))
                  | None => 0 end).
  apply search_sound with
    (terms_at := terms_at counted (made_of s) clues) (bound := least counted g (made_of s))
    (sites := fun i j => site_at g (cell_at g i j)) (cost := fun i j => cost (cell_at g i j))
    (along := fun i j => side (if sideways g then South else West) (labels (cell_at g i j)))
    (across := fun i j => side (if sideways g then West else South) (labels (cell_at g i j)))
    in Check.
  - etransitivity; [exact Check|]. unfold taken, piece_of, scan. cbn [marks].
    rewrite <- sum_scale, sum_map, sum_filter, sum_flat_map, sum_map. apply sum_le. intros j _.
    rewrite sum_flat_map, sum_map. apply sum_le. intros i _. unfold cost, id.
    destruct (picture g _); cbn [sum fst snd]; [destruct (takes _ _ _), counted|]; lia.
  - intros i j Hi Hj. unfold cost. destruct (picture g (cell_at g i j)) as [m|] eqn:Mark.
    2: { unfold site_at. now rewrite Mark. }
    destruct (option_offered counted g (made_of s) clues labels _ m Clues Mark)
      as (? & d & -> & In & Le).
    + apply Fits, in_flat_map. eexists. split; [apply in_map_iff; exists j; now split|].
      apply in_flat_map. eexists. split; [apply in_map_iff; exists i; now split|]. rewrite Mark.
      now left.
    + exists d. split; auto. revert In. unfold move_of, cell_at.
      destruct (sideways g); [destruct (Match j i) as [-> ->] | destruct (Match i j) as [-> ->]];
        auto.
  - apply in_flat_map. exists s. split; auto. apply in_map_iff. eauto.
Qed.

Theorem check_spec counted g : check counted g = true -> valid counted (piece_of g).
Proof.
  intros [S C]%andb_prop. split; [|now apply check_complete_spec].
  apply andb_prop in C as [Names _]. now apply check_sound_spec.
Qed.

(** ** Assemblies: gadgets, each with the places where a copy of it stands *)

Definition assembly := list (gadget * list point).

Definition assemble (a : assembly) : piece :=
  join (flat_map (fun copies => map (moved (piece_of (fst copies))) (snd copies)) a).

Definition all_pass counted (a : assembly) := Forall (fun g => check counted g = true) (map fst a).

Definition one_more_passes {counted g gadgets} :=
  @Forall_cons _ (fun g => check counted g = true) g gadgets.

Theorem assemble_valid counted a : all_pass counted a -> valid counted (assemble a).
Proof.
  intros H%Forall_map. apply valid_join, Forall_flat_map. refine (Forall_impl _ _ H).
  intros copies ?%check_spec.
  apply Forall_map, Forall_forall. auto using valid_moved.
Qed.

(** ** Pictures as text

    [#] is the core, [.] is outside, [+] is a neighbour's, and a space is unknown. A letter is a
    cell of a port, which the gadget takes when the port is true if it is a capital, and false if
    not. Each line comes with how often it is repeated. The first is the top row, or the last
    column. *)

Definition mark_of (ports : list point) (c : cell) (a : ascii) : option mark :=
  match a with
  | " " => None
  | "#" => Some Core
  | "." => Some Outside
  | "+" => Some Beyond
  | _ => let code := N_of_ascii a in
         Some (Node (code <? 96)%N (nth (N.to_nat (code mod 32 - 1)) ports c ⊖ c))
  end%char.

Fixpoint line_at (j : Z) (lines : list (Z * string)) : string :=
  match lines with
  | [] => EmptyString
  | (times, line) :: lines => if j <? times then line else line_at (j - times) lines
  end.

Definition drawn (sideways : bool) (lines : list (Z * string)) (ports : list point) :=
  let upwards := rev lines in
  let picture (c : cell) :=
    let (i, j) := if sideways then (snd c, fst c) else c in
    match get (Z.to_nat i) (line_at j upwards) with
    | Some a => mark_of ports c a
    | None => None
    end in
  Gadget picture sideways (list_max (map (fun line => String.length (snd line)) lines))
         (Z.to_nat (sum fst lines)) ports.
