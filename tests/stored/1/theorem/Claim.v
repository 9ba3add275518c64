(* Made by rectpart. `rectpart recheck` makes it anew, and never runs a stored copy.
   The theorem is at the end, and Statement.v defines its terms. *)
From Coq Require Import String.
From Rectpart Require Import Instance.

Definition F : formula :=
  [[(true, 1%positive); (true, 2%positive)]; [(false, 1%positive)]].
Definition rings : list (list point) :=
  [(concat [[((-3), 3); (0, 3); (0, 0); (5, 0); (5, 3); (9, 3); (9, 6); (10, 6); (10, 3); (15, 3);
  (15, 6); (18, 6); (18, 12); (15, 12); (15, 13); (18, 13); (18, 18); (15, 18); (15, 22); (12, 22);
  (12, 23); (15, 23); (15, 26); (16, 26); (16, 28); (13, 28); (13, 25); (10, 25); (10, 19); (13,
  19); (13, 16); (16, 16)]; [(16, 15); (13, 15); (13, 9); (16, 9); (16, 8); (13, 8); (13, 5); (12,
  5); (12, 8); (6, 8); (6, 5); (3, 5); (3, 2); (2, 2); (2, 5); ((-1), 5); ((-1), 6); (2, 6); (2,
  11); ((-1), 11); ((-1), 12); (2, 12); (2, 16); (0, 16); (0, 14); ((-3), 14); ((-3), 9); (0, 9);
  (0, 8); ((-3), 8)]])].
Definition k : option Z :=
  None.
Definition counted := false.

Definition pair_1 : gadget := drawn true
  [(1, "...."%string);
   (2, ".bb+"%string);
   (1, ".##."%string);
   (2, ".aa+"%string);
   (1, "...."%string)]
  [(3, 2); (4, 2)]
  [[(false, (3, 2)); (false, (4, 2))]]
  1
  [[Box 1 1 6 3];
   [Box 1 1 4 3];
   [Box 3 1 6 3];
   []].
Lemma pair_1_has_its_table : check false pair_1 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_2 : gadget := drawn false
  [(1, "...."%string);
   (2, ".BB+"%string);
   (1, ".##."%string);
   (2, "+AA."%string);
   (1, "...."%string)]
  [(1, 2); (3, 5)]
  [[(true, (1, 2)); (true, (3, 5))]]
  1
  [[];
   [Box 1 3 3 6];
   [Box 1 1 3 4];
   [Box 1 1 3 6]].
Lemma wire_2_has_its_table : check false wire_2 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_3 : gadget := drawn true
  [(1, "...."%string);
   (2, ".bb+"%string);
   (1, ".##."%string);
   (2, ".aa+"%string);
   (1, "...."%string)]
  [(3, 2); (4, 2)]
  [[(false, (3, 2)); (false, (4, 2))]]
  1
  [[Box 1 1 6 3];
   [Box 1 1 4 3];
   [Box 3 1 6 3];
   []].
Lemma wire_3_has_its_table : check false wire_3 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_4 : gadget := drawn true
  [(1, "...."%string);
   (2, ".bb+"%string);
   (1, ".##."%string);
   (2, "+aa."%string);
   (1, "...."%string)]
  [(3, 2); (4, 2)]
  [[(false, (3, 2)); (false, (4, 2))]]
  1
  [[Box 1 1 6 3];
   [Box 1 1 4 3];
   [Box 3 1 6 3];
   []].
Lemma wire_4_has_its_table : check false wire_4 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition variable_5 : gadget := drawn false
  [(1, "...."%string);
   (2, ".##."%string);
   (2, "+AA."%string);
   (1, "...."%string)]
  [(1, 2)]
  []
  1
  [[Box 1 3 3 5];
   [Box 1 1 3 5]].
Lemma variable_5_has_its_table : check false variable_5 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_6 : gadget := drawn true
  [(1, "...."%string);
   (2, "+bb."%string);
   (1, ".##."%string);
   (2, ".aa+"%string);
   (1, "...."%string)]
  [(3, 2); (4, 2)]
  [[(false, (3, 2)); (false, (4, 2))]]
  1
  [[Box 1 1 6 3];
   [Box 1 1 4 3];
   [Box 3 1 6 3];
   []].
Lemma wire_6_has_its_table : check false wire_6 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_7 : gadget := drawn false
  [(1, "...."%string);
   (2, "+BB."%string);
   (1, ".##."%string);
   (2, "+AA."%string);
   (1, "...."%string)]
  [(1, 2); (1, 5)]
  [[(true, (1, 2)); (true, (1, 5))]]
  1
  [[];
   [Box 1 3 3 6];
   [Box 1 1 3 4];
   [Box 1 1 3 6]].
Lemma wire_7_has_its_table : check false wire_7 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition pair_8 : gadget := drawn false
  [(1, "...."%string);
   (2, ".BB+"%string);
   (1, ".##."%string);
   (2, "+AA."%string);
   (1, "...."%string)]
  [(1, 2); (3, 5)]
  [[(true, (1, 2)); (true, (3, 5))]]
  1
  [[];
   [Box 1 3 3 6];
   [Box 1 1 3 4];
   [Box 1 1 3 6]].
Lemma pair_8_has_its_table : check false pair_8 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition constant_9 : gadget := drawn true
  [(1, "...."%string);
   (1, ".##."%string);
   (2, "+aa."%string);
   (1, "...."%string)]
  [(3, 2)]
  [[(false, (3, 2))]]
  1
  [[Box 1 1 4 3];
   []].
Lemma constant_9_has_its_table : check false constant_9 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_10 : gadget := drawn false
  [(1, "....++."%string);
   (2, ".###bb."%string);
   (1, ".##...."%string);
   (3, ".#####."%string);
   (1, "....##."%string);
   (2, "   +AA."%string);
   (1, "   ...."%string)]
  [(4, 2); (4, 9)]
  [[(true, (4, 2)); (false, (4, 9))]]
  4
  [[Box 4 3 6 7; Box 1 4 4 7; Box 1 7 3 10; Box 3 8 6 10];
   [];
   [Box 4 1 6 7; Box 1 4 4 7; Box 1 7 3 10; Box 3 8 6 10];
   [Box 4 1 6 4; Box 3 4 6 7; Box 1 4 3 8; Box 1 8 4 10]].
Lemma wide_shifter_10_has_its_table : check false wide_shifter_10 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_11 : gadget := drawn false
  [(1, "....++."%string);
   (2, ".###bb."%string);
   (1, ".##...."%string);
   (2, ".#####."%string);
   (1, "....##."%string);
   (2, "   .AA+"%string);
   (1, "   ...."%string)]
  [(6, 2); (4, 8)]
  [[(true, (6, 2)); (false, (4, 8))]]
  4
  [[Box 4 3 6 6; Box 1 4 4 6; Box 1 6 3 9; Box 3 7 6 9];
   [];
   [Box 4 1 6 6; Box 1 4 4 6; Box 1 6 3 9; Box 3 7 6 9];
   [Box 4 1 6 4; Box 3 4 6 6; Box 1 4 3 7; Box 1 7 4 9]].
Lemma shifter_11_has_its_table : check false shifter_11 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_12 : gadget := drawn false
  [(1, "....++."%string);
   (2, ".###bb."%string);
   (1, ".##...."%string);
   (2, ".#####."%string);
   (1, "....##."%string);
   (2, "   +AA."%string);
   (1, "   ...."%string)]
  [(4, 2); (4, 8)]
  [[(true, (4, 2)); (false, (4, 8))]]
  4
  [[Box 4 3 6 6; Box 1 4 4 6; Box 1 6 3 9; Box 3 7 6 9];
   [];
   [Box 4 1 6 6; Box 1 4 4 6; Box 1 6 3 9; Box 3 7 6 9];
   [Box 4 1 6 4; Box 3 4 6 6; Box 1 4 3 7; Box 1 7 4 9]].
Lemma shifter_12_has_its_table : check false shifter_12 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_13 : gadget := drawn false
  [(1, "....++."%string);
   (2, ".###bb."%string);
   (1, ".##...."%string);
   (3, ".#####."%string);
   (1, "....##."%string);
   (2, "   .AA+"%string);
   (1, "   ...."%string)]
  [(6, 2); (4, 9)]
  [[(true, (6, 2)); (false, (4, 9))]]
  4
  [[Box 4 3 6 7; Box 1 4 4 7; Box 1 7 3 10; Box 3 8 6 10];
   [];
   [Box 4 1 6 7; Box 1 4 4 7; Box 1 7 3 10; Box 3 8 6 10];
   [Box 4 1 6 4; Box 3 4 6 7; Box 1 4 3 8; Box 1 8 4 10]].
Lemma wide_shifter_13_has_its_table : check false wide_shifter_13 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_14 : gadget := drawn true
  [(1, ".++...."%string);
   (2, ".BB###."%string);
   (1, "....##."%string);
   (3, ".#####."%string);
   (1, ".##...."%string);
   (2, "+aa.   "%string);
   (1, "....   "%string)]
  [(3, 2); (10, 2)]
  [[(false, (3, 2)); (true, (10, 2))]]
  4
  [[Box 1 1 4 3; Box 4 1 7 4; Box 4 4 8 6; Box 8 3 10 6];
   [Box 1 1 7 3; Box 4 3 7 6; Box 7 4 10 6; Box 8 1 10 4];
   [];
   [Box 3 1 7 3; Box 4 3 7 6; Box 7 4 10 6; Box 8 1 10 4]].
Lemma wide_shifter_14_has_its_table : check false wide_shifter_14 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
Definition gadgets : assembly :=
  [(pair_1, [((-1), (-1))]); (wire_2, [(2, (-1)); (12, 2)]); (wire_3, [(9, 2)]); (wire_4, [(12,
  5)]); (variable_5, [((-1), 11)]); (wire_6, [(12, 15)]); (wire_7, [(15, 12)]); (pair_8, [(12,
  22)]); (constant_9, [(12, 25)]); (wide_shifter_10, [(12, 5)]); (shifter_11, [((-4), (-1))]);
  (shifter_12, [((-4), 5)]); (wide_shifter_13, [(9, 15)]); (wide_shifter_14, [(2, 2)])].
Lemma gadgets_passes : all_pass false gadgets.
Proof. exact
  (one_more_passes pair_1_has_its_table
  (one_more_passes wire_2_has_its_table
  (one_more_passes wire_3_has_its_table
  (one_more_passes wire_4_has_its_table
  (one_more_passes variable_5_has_its_table
  (one_more_passes wire_6_has_its_table
  (one_more_passes wire_7_has_its_table
  (one_more_passes pair_8_has_its_table
  (one_more_passes constant_9_has_its_table
  (one_more_passes wide_shifter_10_has_its_table
  (one_more_passes shifter_11_has_its_table
  (one_more_passes shifter_12_has_its_table
  (one_more_passes wide_shifter_13_has_its_table
  (one_more_passes wide_shifter_14_has_its_table
  (Forall_nil _))))))))))))))).
Qed.
Definition whole := assemble gadgets.
Definition forth : derivation :=
  Derivation [((3, 0), [])] [([(true, (2, 0)); (true, (1, 0))], [2; 1]); ([(false, (1, 0)); (false,
  (3, 0))], [2]); ([(true, (3, 0))], [3])] [((2, 1), (false, (2, 0))); ((3, 1), (false, (1, 0)));
  ((5, 4), (true, (1, 0))); ((12, 4), (true, (1, 0))); ((13, 4), (false, (1, 0))); ((15, 7), (true,
  (1, 0))); ((16, 7), (false, (1, 0))); ((0, 13), (false, (2, 0))); ((15, 17), (false, (1, 0)));
  ((16, 17), (true, (1, 0))); ((16, 14), (false, (1, 0))); ((13, 24), (false, (1, 0))); ((15, 27),
  (false, (3, 0))); ((0, 7), (false, (2, 0)))] [[4]; [5]; [6]].
Definition back : derivation :=
  Derivation [] [([(false, (3, 1)); (false, (2, 1))], [9; 8; 13; 6; 7; 10; 5; 3; 4; 14; 2; 1]);
  ([(true, (3, 1))], [9; 8; 13; 6; 7; 10; 5; 3; 4; 14; 2])] [((1, 0), (false, (3, 1))); ((2, 0),
  (false, (2, 1)))] [[15]; [16]].
Lemma gadgets_fit : check_closed whole = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
Lemma rings_enclose_the_gadgets : check_rings rings whole = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
Lemma k_is_their_sum : check_bound counted k whole = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
Lemma formula_gives_rules : derives (as_points F) (rules whole) forth = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
Lemma rules_give_formula : derives (rules whole) (as_points F) back = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Theorem polygon_encodes_formula : encodes F (enclosed_by rings) k.
Proof.
  exact (instance_encodes gadgets_passes (eq_refl whole)
    gadgets_fit rings_enclose_the_gadgets k_is_their_sum formula_gives_rules rules_give_formula).
Qed.
Print Assumptions polygon_encodes_formula.
