(** * Checking that one formula follows from another

    The rules of an assembly are a formula over its ports. To tie that to the user's formula, each
    is derived from the other, in steps that define a new variable or prove a clause by unit
    propagation. The steps are hints, which need no trust. *)

From Coq Require Import FMapPositive.
From Rectpart Require Export Pieces.

Definition literal := (bool * point)%type.
Definition clause := list literal.

Definition negate {V} (l : bool * V) := (negb (fst l), snd l).
Definition is_true {V} (value : V -> bool) (l : bool * V) := eqb (value (snd l)) (fst l).

Lemma is_true_negate {V} value (l : bool * V) : is_true value (negate l) = negb (is_true value l).
Proof. unfold is_true. simpl. now destruct (value _), (fst l). Qed.

(** ** Unit propagation

    Clauses are numbered from 1, in the order in which they became known. A reason lists those that
    become units in turn, once a clause is assumed false, and at last one that fails. *)

Definition reason := list Z.
Record knowledge := Knowledge {numbered : PositiveMap.t clause; next : positive}.

Definition learn (k : knowledge) (C : clause) :=
  Knowledge (PositiveMap.add (next k) C (numbered k)) (Pos.succ (next k)).

Definition assume (l : literal) (trail : atlas bool) := push (snd l) (fst l) trail.
Definition is_open (trail : atlas bool) (l : literal) :=
  forallb (eqb (fst l)) (lookup trail (snd l)).

Fixpoint refutes (k : knowledge) (trail : atlas bool) (why : reason) : bool :=
  match why with
  | [] => false
  | n :: why =>
      match option_map (filter (is_open trail)) (PositiveMap.find (Z.to_pos n) (numbered k)) with
      | Some [] => true
      | Some [l] => refutes k (assume l trail) why
      | _ => false
      end
  end.

Definition denial (C : clause) := fold_right (fun l => assume (negate l)) blank C.
Definition is_tautology (C : clause) := negb (forallb (fun l => is_open (denial C) (negate l)) C).

Section Propagation.
  Variable value : point -> bool.

  Definition knows (k : knowledge) :=
    forall n C, PositiveMap.find n (numbered k) = Some C -> existsb (is_true value) C = true.
  Definition follows (trail : atlas bool) := forall x b, In b (lookup trail x) -> value x = b.

  Lemma learn_spec k C : knows k -> existsb (is_true value) C = true -> knows (learn k C).
  Proof.
    intros K ? n D. simpl. destruct (Pos.eq_dec n (next k)) as [->|].
    - rewrite PositiveMap.gss. congruence.
    - rewrite PositiveMap.gso by auto. apply K.
  Qed.

  Lemma learn_all F : forall k, knows k -> satisfies value F = true -> knows (fold_left learn F k).
  Proof. induction F; simpl; intros; split_checks; auto using learn_spec. Qed.

  Lemma assume_spec l trail : follows trail -> is_true value l = true -> follows (assume l trail).
  Proof.
    intros F T%eqb_prop x b. unfold assume. rewrite lookup_push.
    destruct (same_spec x (snd l)) as [->|]; [intros [<-|]|]; auto.
  Qed.

  Lemma is_open_spec l trail : follows trail -> is_true value l = true -> is_open trail l = true.
  Proof. intros F T%eqb_prop. apply forallb_forall. intros b <-%F. rewrite T. apply eqb_reflx. Qed.

  Lemma refutes_spec k why : knows k -> forall trail, follows trail -> refutes k trail why = false.
  Proof.
    intros K. induction why as [|n why]; intros trail F; simpl; auto.
    destruct (PositiveMap.find _ _) as [C|] eqn:E; simpl; auto.
    apply K, existsb_exists in E as (l & ? & ?).
    assert (I : In l (filter (is_open trail) C)) by (apply filter_In; auto using is_open_spec).
    destruct (filter _ C) as [|? []]; try easy. destruct I as [->|[]]. auto using assume_spec.
  Qed.

  Lemma denial_spec C :
    existsb (is_true value) C = false -> follows (denial C) /\ is_tautology C = false.
  Proof.
    intros N. assert (F : follows (denial C)).
    { induction C as [|l C]; simpl in *; [intros x b; now rewrite lookup_blank|].
      apply assume_spec; [apply IHC | rewrite is_true_negate]; lia. }
    split; auto. apply negb_false_iff, forallb_forall. intros l I. apply is_open_spec; auto.
    rewrite is_true_negate. pose (count_in (is_true value) C l I).
    pose (count_pos (is_true value) C). lia.
  Qed.

  (** A tautology uses up no reason. *)
  Fixpoint proves (k : knowledge) (goals : cnf point) (whys : list reason) : bool :=
    match goals with
    | [] => true
    | C :: goals =>
        if is_tautology C then proves k goals whys
        else refutes k (denial C) (hd [] whys) &&& proves k goals (tl whys)
    end.

  Lemma proves_spec k goals :
    knows k -> forall whys, proves k goals whys = true -> satisfies value goals = true.
  Proof.
    intros K. induction goals as [|C goals]; auto. intros whys H. cbn [proves] in H.
    change (existsb (is_true value) C && satisfies value goals = true).
    destruct (existsb _ C) eqn:E; [destruct (is_tautology C); split_checks; eauto|].
    apply denial_spec in E as [F E]. now rewrite E, refutes_spec in H.
  Qed.
End Propagation.

(** ** Definitions

    A new variable is a conjunction of literals. It is new because it lies east of all others. *)

Definition defining (x : point) (parts : clause) : cnf point :=
  ((true, x) :: map negate parts) :: map (fun l => [(false, x); l]) parts.

Definition east_end (F : cnf point) : Z := fold_left (fun e x => Z.max e (fst x)) (variables F) 0.

Lemma east_end_spec F x : In x (variables F) -> fst x <= east_end F.
Proof.
  unfold east_end. rewrite <- fold_left_rev_right, in_rev.
  induction (rev _); simpl; intuition (subst; lia).
Qed.

Fixpoint define (definitions : list (point * clause)) (last : Z) : option (cnf point) :=
  match definitions with
  | [] => Some []
  | (x, parts) :: rest =>
      if (last <? fst x) && forallb (fun l => fst (snd l) <=? last) parts
      then option_map (app (defining x parts)) (define rest (fst x)) else None
  end.

Lemma define_spec definitions : forall last G value, define definitions last = Some G ->
  exists value', satisfies value' G = true /\ forall x, fst x <= last -> value' x = value x.
Proof.
  induction definitions as [|[x parts] rest IH]; cbn [define]; intros last G value.
  { intros [= <-]. now exists value. }
  destruct (_ && _) eqn:Fresh; [apply andb_prop in Fresh as [New Old] | easy].
  destruct (define rest _) as [G'|] eqn:E; [|easy]. intros H.
  replace G with (defining x parts ++ G') by now injection H. clear H.
  apply IH with (value := fun y => if same y x then forallb (is_true value) parts else value y) in E
    as (value' & Sat & Same).
  assert (Before : forall y, fst y <= last -> value' y = value y).
  { intros y ?. rewrite Same by lia. destruct (same_spec y x); subst; lia. }
  assert (X : value' x = forallb (is_true value') parts).
  { rewrite Same, same_refl by lia. clear - Old Before. induction parts; simpl in *; auto.
    split_checks. f_equal; auto. unfold is_true. now rewrite Before by lia. }
  exists value'. split; auto. rewrite satisfies_app, Sat, andb_true_r. apply andb_true_intro. split.
  - cbn [existsb fst snd]. rewrite X. clear. induction parts as [|l parts]; auto.
    cbn [map existsb forallb].
    fold (is_true value' (negate l)). rewrite is_true_negate. destruct (is_true value' l); auto.
  - apply forallb_forall. intros ? (l & <- & I)%in_map_iff. simpl. destruct (value' x); auto.
    fold (is_true value' l). now rewrite (passed (eq_sym X) I).
Qed.

(** ** Derivations *)

Record derivation := Derivation {
  definitions : list (point * clause);
  lemmas : list (clause * reason);
  meanings : list (point * literal); (** What each variable of the goal stands for. *)
  reasons : list reason
}.

Fixpoint learn_lemmas (k : knowledge) (lemmas : list (clause * reason)) : option knowledge :=
  match lemmas with
  | [] => Some k
  | (C, why) :: lemmas => if proves k [C] [why] then learn_lemmas (learn k C) lemmas else None
  end.

Definition substitute (meaning : point -> literal) (F : cnf point) : cnf point :=
  map (map (fun l : literal => if fst l then meaning (snd l) else negate (meaning (snd l)))) F.

Definition derives (F goal : cnf point) (d : derivation) : bool :=
  match define (definitions d) (east_end F) with
  | Some G =>
      let given := fold_left learn (F ++ G) (Knowledge (PositiveMap.empty _) 1) in
      match learn_lemmas given (lemmas d) with
      | Some k =>
          let meanings := index (meanings d) in
          proves k (substitute (fun x => hd (true, x) (lookup meanings x)) goal) (reasons d)
      | None => false
      end
  | None => false
  end.

Theorem derives_spec F goal d : derives F goal d = true -> satisfiable F -> satisfiable goal.
Proof.
  unfold derives. destruct (define _ _) as [G|] eqn:E; [|easy].
  destruct (learn_lemmas _ _) as [k|] eqn:L; [|easy]. intros Proves [given Sat].
  destruct (define_spec _ _ _ given E) as (value & SatG & Same).
  rewrite <- (satisfies_ext value) in Sat by auto using east_end_spec.
  set (k0 := fold_left _ _ _) in L. assert (K : knows value k0).
  { apply learn_all; [|now rewrite satisfies_app, Sat]. intros n C. simpl.
    now rewrite PositiveMap.gempty. }
  apply (proves_spec value) in Proves.
  - set (meaning := fun x : point => hd _ _) in Proves. clearbody meaning.
    exists (fun x => is_true value (meaning x)). rewrite <- Proves. clear.
    induction goal as [|C goal]; simpl; f_equal; auto.
    induction C as [|[[] x] C]; simpl; f_equal; auto;
      unfold is_true; now destruct (value _), (fst _).
  - clearbody k0. clear - K L. revert k0 K L.
    induction (lemmas d) as [|[C why] rest IH]; cbn [learn_lemmas].
    + now intros k0 K [= <-].
    + intros k0 K. destruct (proves k0 [C] [why]) eqn:P; [|easy]. apply IH, learn_spec; auto.
      now apply (proves_spec value), andb_prop in P.
Qed.
