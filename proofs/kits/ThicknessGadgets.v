(* Made by tiles/generate.py from the thickness kit. Do not edit. *)
From Coq Require Import String.
From Rectpart Require Import Gadgets.

Definition shifter_1 : gadget := drawn false
  [(1, ".++...."%string);
   (2, ".bb###."%string);
   (1, "....##."%string);
   (2, ".#####."%string);
   (1, ".##...."%string);
   (2, ".AA+   "%string);
   (1, "....   "%string)]
  [(3, 2); (3, 8)]
  [[(true, (3, 2)); (false, (3, 8))]]
  4
  [[Box 1 3 3 6; Box 3 4 6 6; Box 4 6 6 9; Box 1 7 4 9];
   [];
   [Box 1 1 3 4; Box 1 4 4 6; Box 4 4 6 7; Box 1 7 6 9];
   [Box 1 1 3 4; Box 1 4 4 6; Box 4 4 6 7; Box 3 7 6 9]].
Lemma shifter_1_has_its_table : check false shifter_1 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_2 : gadget := drawn true
  [(1, "....   "%string);
   (2, ".aa+   "%string);
   (1, ".##...."%string);
   (2, ".#####."%string);
   (1, "....##."%string);
   (2, ".BB###."%string);
   (1, ".++...."%string)]
  [(7, 2); (1, 2)]
  [[(false, (7, 2)); (true, (1, 2))]]
  4
  [[Box 6 1 9 3; Box 4 1 6 4; Box 3 4 6 6; Box 1 3 3 6];
   [Box 6 1 9 3; Box 4 1 6 4; Box 3 4 6 6; Box 1 1 3 6];
   [];
   [Box 4 1 7 3; Box 4 3 6 6; Box 1 4 4 6; Box 1 1 3 4]].
Lemma shifter_2_has_its_table : check false shifter_2 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_3 : gadget := drawn false
  [(1, ".++...."%string);
   (2, ".bb###."%string);
   (1, "....##."%string);
   (3, ".#####."%string);
   (1, ".##...."%string);
   (2, ".AA+   "%string);
   (1, "....   "%string)]
  [(3, 2); (3, 9)]
  [[(true, (3, 2)); (false, (3, 9))]]
  4
  [[Box 1 3 3 7; Box 3 4 6 7; Box 4 7 6 10; Box 1 8 4 10];
   [];
   [Box 1 1 3 4; Box 1 4 4 7; Box 4 4 6 8; Box 1 8 6 10];
   [Box 1 1 3 4; Box 1 4 4 7; Box 4 4 6 8; Box 3 8 6 10]].
Lemma wide_shifter_3_has_its_table : check false wide_shifter_3 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_4 : gadget := drawn true
  [(1, "....++."%string);
   (2, ".###BB."%string);
   (1, ".##...."%string);
   (2, ".#####."%string);
   (1, "....##."%string);
   (2, "   .aa+"%string);
   (1, "   ...."%string)]
  [(3, 5); (9, 5)]
  [[(false, (3, 5)); (true, (9, 5))]]
  4
  [[Box 1 4 4 6; Box 4 3 6 6; Box 4 1 7 3; Box 7 1 9 4];
   [Box 1 4 4 6; Box 4 3 6 6; Box 4 1 7 3; Box 7 1 9 6];
   [];
   [Box 3 4 6 6; Box 4 1 6 4; Box 6 1 9 3; Box 7 3 9 6]].
Lemma shifter_4_has_its_table : check false shifter_4 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_5 : gadget := drawn true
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
   [Box 1 1 4 3; Box 4 1 7 4; Box 4 4 8 6; Box 8 1 10 6];
   [];
   [Box 3 1 7 3; Box 4 3 7 6; Box 7 4 10 6; Box 8 1 10 4]].
Lemma wide_shifter_5_has_its_table : check false wide_shifter_5 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_6 : gadget := drawn true
  [(1, ".++...."%string);
   (2, ".BB###."%string);
   (1, "....##."%string);
   (3, ".#####."%string);
   (1, ".##...."%string);
   (2, ".aa+   "%string);
   (1, "....   "%string)]
  [(3, 2); (10, 2)]
  [[(false, (3, 2)); (true, (10, 2))]]
  4
  [[Box 1 1 4 3; Box 4 1 7 4; Box 4 4 8 6; Box 8 3 10 6];
   [Box 1 1 4 3; Box 4 1 7 4; Box 4 4 8 6; Box 8 1 10 6];
   [];
   [Box 3 1 7 3; Box 4 3 7 6; Box 7 4 10 6; Box 8 1 10 4]].
Lemma wide_shifter_6_has_its_table : check false wide_shifter_6 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_7 : gadget := drawn true
  [(1, ".++...."%string);
   (2, ".BB###."%string);
   (1, "....##."%string);
   (2, ".#####."%string);
   (1, ".##...."%string);
   (2, ".aa+   "%string);
   (1, "....   "%string)]
  [(3, 2); (9, 2)]
  [[(false, (3, 2)); (true, (9, 2))]]
  4
  [[Box 1 1 4 3; Box 4 1 6 4; Box 4 4 7 6; Box 7 3 9 6];
   [Box 1 1 4 3; Box 4 1 6 4; Box 4 4 7 6; Box 7 1 9 6];
   [];
   [Box 3 1 6 3; Box 4 3 6 6; Box 6 4 9 6; Box 7 1 9 4]].
Lemma shifter_7_has_its_table : check false shifter_7 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_8 : gadget := drawn true
  [(1, "...."%string);
   (2, "+aa."%string);
   (1, ".##."%string);
   (2, ".bb+"%string);
   (1, "...."%string)]
  [(4, 2); (3, 2)]
  [[(false, (4, 2)); (false, (3, 2))]]
  1
  [[Box 1 1 6 3];
   [Box 3 1 6 3];
   [Box 1 1 4 3];
   []].
Lemma wire_8_has_its_table : check false wire_8 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_9 : gadget := drawn false
  [(1, "....   "%string);
   (2, "+AA.   "%string);
   (1, ".##...."%string);
   (3, ".#####."%string);
   (1, "....##."%string);
   (2, ".bb###."%string);
   (1, ".++...."%string)]
  [(1, 9); (3, 2)]
  [[(true, (1, 9)); (false, (3, 2))]]
  4
  [[Box 1 4 3 8; Box 3 4 6 7; Box 4 1 6 4; Box 1 1 4 3];
   [];
   [Box 1 7 3 10; Box 1 4 4 7; Box 4 3 6 7; Box 1 1 6 3];
   [Box 1 7 3 10; Box 1 4 4 7; Box 4 3 6 7; Box 3 1 6 3]].
Lemma wide_shifter_9_has_its_table : check false wide_shifter_9 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_10 : gadget := drawn true
  [(1, "....++."%string);
   (2, ".###BB."%string);
   (1, ".##...."%string);
   (3, ".#####."%string);
   (1, "....##."%string);
   (2, "   +aa."%string);
   (1, "   ...."%string)]
  [(3, 5); (10, 5)]
  [[(false, (3, 5)); (true, (10, 5))]]
  4
  [[Box 1 4 4 6; Box 4 3 7 6; Box 4 1 8 3; Box 8 1 10 4];
   [Box 1 4 4 6; Box 4 3 7 6; Box 4 1 8 3; Box 8 1 10 6];
   [];
   [Box 3 4 7 6; Box 4 1 7 4; Box 7 1 10 3; Box 8 3 10 6]].
Lemma wide_shifter_10_has_its_table : check false wide_shifter_10 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_11 : gadget := drawn false
  [(1, "   ...."%string);
   (2, "   .AA+"%string);
   (1, "....##."%string);
   (3, ".#####."%string);
   (1, ".##...."%string);
   (2, ".###bb."%string);
   (1, "....++."%string)]
  [(6, 9); (4, 2)]
  [[(true, (6, 9)); (false, (4, 2))]]
  4
  [[Box 4 4 6 8; Box 1 4 4 7; Box 1 1 3 4; Box 3 1 6 3];
   [];
   [Box 4 7 6 10; Box 3 4 6 7; Box 1 3 3 7; Box 1 1 6 3];
   [Box 4 7 6 10; Box 3 4 6 7; Box 1 3 3 7; Box 1 1 4 3]].
Lemma wide_shifter_11_has_its_table : check false wide_shifter_11 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_12 : gadget := drawn true
  [(1, "   ...."%string);
   (2, "   +aa."%string);
   (1, "....##."%string);
   (2, ".#####."%string);
   (1, ".##...."%string);
   (2, ".###BB."%string);
   (1, "....++."%string)]
  [(7, 5); (1, 5)]
  [[(false, (7, 5)); (true, (1, 5))]]
  4
  [[Box 6 4 9 6; Box 4 3 6 6; Box 3 1 6 3; Box 1 1 3 4];
   [Box 6 4 9 6; Box 4 3 6 6; Box 3 1 6 3; Box 1 1 3 6];
   [];
   [Box 4 4 7 6; Box 4 1 6 4; Box 1 1 4 3; Box 1 3 3 6]].
Lemma shifter_12_has_its_table : check false shifter_12 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_13 : gadget := drawn false
  [(1, "...."%string);
   (2, "+AA."%string);
   (1, ".##."%string);
   (2, ".BB+"%string);
   (1, "...."%string)]
  [(1, 5); (3, 2)]
  [[(true, (1, 5)); (true, (3, 2))]]
  1
  [[];
   [Box 1 1 3 4];
   [Box 1 3 3 6];
   [Box 1 1 3 6]].
Lemma wire_13_has_its_table : check false wire_13 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_14 : gadget := drawn true
  [(1, "...."%string);
   (2, ".aa+"%string);
   (1, ".##."%string);
   (2, ".bb+"%string);
   (1, "...."%string)]
  [(4, 2); (3, 2)]
  [[(false, (4, 2)); (false, (3, 2))]]
  1
  [[Box 1 1 6 3];
   [Box 3 1 6 3];
   [Box 1 1 4 3];
   []].
Lemma wire_14_has_its_table : check false wire_14 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_15 : gadget := drawn true
  [(1, "....   "%string);
   (2, ".aa+   "%string);
   (1, ".##...."%string);
   (3, ".#####."%string);
   (1, "....##."%string);
   (2, ".BB###."%string);
   (1, ".++...."%string)]
  [(8, 2); (1, 2)]
  [[(false, (8, 2)); (true, (1, 2))]]
  4
  [[Box 7 1 10 3; Box 4 1 7 4; Box 3 4 7 6; Box 1 3 3 6];
   [Box 7 1 10 3; Box 4 1 7 4; Box 3 4 7 6; Box 1 1 3 6];
   [];
   [Box 4 1 8 3; Box 4 3 7 6; Box 1 4 4 6; Box 1 1 3 4]].
Lemma wide_shifter_15_has_its_table : check false wide_shifter_15 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_16 : gadget := drawn false
  [(1, ".++...."%string);
   (2, ".bb###."%string);
   (1, "....##."%string);
   (2, ".#####."%string);
   (1, ".##...."%string);
   (2, "+AA.   "%string);
   (1, "....   "%string)]
  [(1, 2); (3, 8)]
  [[(true, (1, 2)); (false, (3, 8))]]
  4
  [[Box 1 3 3 6; Box 3 4 6 6; Box 4 6 6 9; Box 1 7 4 9];
   [];
   [Box 1 1 3 4; Box 1 4 4 6; Box 4 4 6 7; Box 1 7 6 9];
   [Box 1 1 3 4; Box 1 4 4 6; Box 4 4 6 7; Box 3 7 6 9]].
Lemma shifter_16_has_its_table : check false shifter_16 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_17 : gadget := drawn false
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
   [Box 4 1 6 4; Box 3 4 6 7; Box 1 4 3 8; Box 1 8 6 10];
   [Box 4 1 6 4; Box 3 4 6 7; Box 1 4 3 8; Box 1 8 4 10]].
Lemma wide_shifter_17_has_its_table : check false wide_shifter_17 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_18 : gadget := drawn false
  [(1, ".++...."%string);
   (2, ".bb###."%string);
   (1, "....##."%string);
   (3, ".#####."%string);
   (1, ".##...."%string);
   (2, "+AA.   "%string);
   (1, "....   "%string)]
  [(1, 2); (3, 9)]
  [[(true, (1, 2)); (false, (3, 9))]]
  4
  [[Box 1 3 3 7; Box 3 4 6 7; Box 4 7 6 10; Box 1 8 4 10];
   [];
   [Box 1 1 3 4; Box 1 4 4 7; Box 4 4 6 8; Box 1 8 6 10];
   [Box 1 1 3 4; Box 1 4 4 7; Box 4 4 6 8; Box 3 8 6 10]].
Lemma wide_shifter_18_has_its_table : check false wide_shifter_18 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition variable_19 : gadget := drawn false
  [(1, "...."%string);
   (2, ".##."%string);
   (2, ".AA+"%string);
   (1, "...."%string)]
  [(3, 2)]
  []
  1
  [[Box 1 3 3 5];
   [Box 1 1 3 5]].
Lemma variable_19_has_its_table : check false variable_19 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition constant_20 : gadget := drawn true
  [(1, "...."%string);
   (2, ".aa+"%string);
   (1, ".##."%string);
   (1, "...."%string)]
  [(2, 2)]
  [[(false, (2, 2))]]
  1
  [[Box 1 1 4 3];
   []].
Lemma constant_20_has_its_table : check false constant_20 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition constant_21 : gadget := drawn false
  [(1, "...."%string);
   (1, ".##."%string);
   (2, "+AA."%string);
   (1, "...."%string)]
  [(1, 2)]
  [[(true, (1, 2))]]
  1
  [[];
   [Box 1 1 3 4]].
Lemma constant_21_has_its_table : check false constant_21 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition pair_22 : gadget := drawn true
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
Lemma pair_22_has_its_table : check false pair_22 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition split_23 : gadget := drawn true
  [(1, "....   "%string);
   (2, "+bb.   "%string);
   (1, ".##.++."%string);
   (2, ".###CC."%string);
   (1, ".##...."%string);
   (2, ".aa+   "%string);
   (1, "....   "%string)]
  [(3, 2); (7, 2); (6, 5)]
  [[(false, (3, 2)); (true, (6, 5))]; [(false, (7, 2)); (true, (6, 5))]]
  2
  [[Box 1 1 4 3; Box 4 1 6 4; Box 6 1 9 3];
   [Box 1 1 9 3; Box 4 3 6 6];
   [];
   [Box 1 1 7 3; Box 4 3 6 6];
   [];
   [Box 3 1 9 3; Box 4 3 6 6];
   [];
   [Box 3 1 7 3; Box 4 3 6 6]].
Lemma split_23_has_its_table : check false split_23 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_24 : gadget := drawn false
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
Lemma wire_24_has_its_table : check false wire_24 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_25 : gadget := drawn true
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
Lemma wire_25_has_its_table : check false wire_25 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_26 : gadget := drawn false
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
Lemma wire_26_has_its_table : check false wire_26 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_27 : gadget := drawn true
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
Lemma wire_27_has_its_table : check false wire_27 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition split_28 : gadget := drawn false
  [(1, "   ...."%string);
   (2, "   .BB+"%string);
   (1, ".++.##."%string);
   (2, ".cc###."%string);
   (1, "....##."%string);
   (2, "   +AA."%string);
   (1, "   ...."%string)]
  [(4, 2); (6, 8); (3, 5)]
  [[(true, (4, 2)); (false, (3, 5))]; [(true, (6, 8)); (false, (3, 5))]]
  2
  [[Box 4 3 6 7; Box 1 4 4 6];
   [];
   [Box 4 3 6 9; Box 1 4 4 6];
   [];
   [Box 4 1 6 7; Box 1 4 4 6];
   [];
   [Box 4 1 6 9; Box 1 4 4 6];
   [Box 4 1 6 4; Box 3 4 6 6; Box 4 6 6 9]].
Lemma split_28_has_its_table : check false split_28 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition split_29 : gadget := drawn true
  [(1, "   ...."%string);
   (2, "   .bb+"%string);
   (1, "....##."%string);
   (2, ".CC###."%string);
   (1, ".++.##."%string);
   (2, "   .aa+"%string);
   (1, "   ...."%string)]
  [(3, 5); (7, 5); (4, 2)]
  [[(false, (3, 5)); (true, (4, 2))]; [(false, (7, 5)); (true, (4, 2))]]
  2
  [[Box 1 4 4 6; Box 4 3 6 6; Box 6 4 9 6];
   [Box 1 4 9 6; Box 4 1 6 4];
   [];
   [Box 1 4 7 6; Box 4 1 6 4];
   [];
   [Box 3 4 9 6; Box 4 1 6 4];
   [];
   [Box 3 4 7 6; Box 4 1 6 4]].
Lemma split_29_has_its_table : check false split_29 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition clause_30 : gadget := drawn false
  [(1, "     ....  "%string);
   (2, "     .CC+  "%string);
   (1, "   ...##..."%string);
   (2, "   .######."%string);
   (1, ".++.#####.."%string);
   (2, ".bb######. "%string);
   (1, ".......##. "%string);
   (2, "      +AA. "%string);
   (1, "      .... "%string)]
  [(7, 2); (3, 5); (8, 11)]
  [[(true, (7, 2)); (false, (3, 5)); (true, (8, 11))]]
  5
  [[Box 7 3 9 7; Box 4 4 7 7; Box 1 4 4 6; Box 8 7 10 9; Box 6 7 8 10; Box 4 7 6 9];
   [Box 7 3 9 7; Box 4 4 7 7; Box 1 4 4 6; Box 4 7 10 9; Box 6 9 8 12];
   [];
   [Box 7 3 9 7; Box 3 4 7 6; Box 4 6 7 9; Box 7 7 10 9; Box 6 9 8 12];
   [Box 7 1 9 4; Box 6 4 9 7; Box 1 4 6 6; Box 4 6 6 9; Box 8 7 10 9; Box 6 7 8 10];
   [Box 7 1 9 7; Box 4 4 7 9; Box 1 4 4 6; Box 7 7 10 9; Box 6 9 8 12];
   [Box 7 1 9 4; Box 6 4 9 7; Box 3 4 6 6; Box 4 6 6 9; Box 8 7 10 9; Box 6 7 8 10];
   [Box 7 1 9 7; Box 3 4 7 6; Box 4 6 7 9; Box 7 7 10 9; Box 6 9 8 12]].
Lemma clause_30_has_its_table : check false clause_30 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_31 : gadget := drawn true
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
Lemma wire_31_has_its_table : check false wire_31 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_32 : gadget := drawn false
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
   [Box 4 1 6 4; Box 3 4 6 7; Box 1 4 3 8; Box 1 8 6 10];
   [Box 4 1 6 4; Box 3 4 6 7; Box 1 4 3 8; Box 1 8 4 10]].
Lemma wide_shifter_32_has_its_table : check false wide_shifter_32 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_33 : gadget := drawn false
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
   [Box 4 1 6 4; Box 3 4 6 6; Box 1 4 3 7; Box 1 7 6 9];
   [Box 4 1 6 4; Box 3 4 6 6; Box 1 4 3 7; Box 1 7 4 9]].
Lemma shifter_33_has_its_table : check false shifter_33 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_34 : gadget := drawn false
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
   [Box 4 1 6 4; Box 3 4 6 6; Box 1 4 3 7; Box 1 7 6 9];
   [Box 4 1 6 4; Box 3 4 6 6; Box 1 4 3 7; Box 1 7 4 9]].
Lemma shifter_34_has_its_table : check false shifter_34 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_35 : gadget := drawn true
  [(1, ".++...."%string);
   (2, ".BB###."%string);
   (1, "....##."%string);
   (2, ".#####."%string);
   (1, ".##...."%string);
   (2, "+aa.   "%string);
   (1, "....   "%string)]
  [(3, 2); (9, 2)]
  [[(false, (3, 2)); (true, (9, 2))]]
  4
  [[Box 1 1 4 3; Box 4 1 6 4; Box 4 4 7 6; Box 7 3 9 6];
   [Box 1 1 4 3; Box 4 1 6 4; Box 4 4 7 6; Box 7 1 9 6];
   [];
   [Box 3 1 6 3; Box 4 3 6 6; Box 6 4 9 6; Box 7 1 9 4]].
Lemma shifter_35_has_its_table : check false shifter_35 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_36 : gadget := drawn true
  [(1, "....   "%string);
   (2, "+aa.   "%string);
   (1, ".##...."%string);
   (3, ".#####."%string);
   (1, "....##."%string);
   (2, ".BB###."%string);
   (1, ".++...."%string)]
  [(8, 2); (1, 2)]
  [[(false, (8, 2)); (true, (1, 2))]]
  4
  [[Box 7 1 10 3; Box 4 1 7 4; Box 3 4 7 6; Box 1 3 3 6];
   [Box 7 1 10 3; Box 4 1 7 4; Box 3 4 7 6; Box 1 1 3 6];
   [];
   [Box 4 1 8 3; Box 4 3 7 6; Box 1 4 4 6; Box 1 1 3 4]].
Lemma wide_shifter_36_has_its_table : check false wide_shifter_36 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_37 : gadget := drawn false
  [(1, "....   "%string);
   (2, ".AA+   "%string);
   (1, ".##...."%string);
   (2, ".#####."%string);
   (1, "....##."%string);
   (2, ".bb###."%string);
   (1, ".++...."%string)]
  [(3, 8); (3, 2)]
  [[(true, (3, 8)); (false, (3, 2))]]
  4
  [[Box 1 4 3 7; Box 3 4 6 6; Box 4 1 6 4; Box 1 1 4 3];
   [];
   [Box 1 6 3 9; Box 1 4 4 6; Box 4 3 6 6; Box 1 1 6 3];
   [Box 1 6 3 9; Box 1 4 4 6; Box 4 3 6 6; Box 3 1 6 3]].
Lemma shifter_37_has_its_table : check false shifter_37 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_38 : gadget := drawn true
  [(1, "....++."%string);
   (2, ".###BB."%string);
   (1, ".##...."%string);
   (3, ".#####."%string);
   (1, "....##."%string);
   (2, "   .aa+"%string);
   (1, "   ...."%string)]
  [(3, 5); (10, 5)]
  [[(false, (3, 5)); (true, (10, 5))]]
  4
  [[Box 1 4 4 6; Box 4 3 7 6; Box 4 1 8 3; Box 8 1 10 4];
   [Box 1 4 4 6; Box 4 3 7 6; Box 4 1 8 3; Box 8 1 10 6];
   [];
   [Box 3 4 7 6; Box 4 1 7 4; Box 7 1 10 3; Box 8 3 10 6]].
Lemma wide_shifter_38_has_its_table : check false wide_shifter_38 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_39 : gadget := drawn true
  [(1, "...."%string);
   (2, ".aa+"%string);
   (1, ".##."%string);
   (2, "+bb."%string);
   (1, "...."%string)]
  [(4, 2); (3, 2)]
  [[(false, (4, 2)); (false, (3, 2))]]
  1
  [[Box 1 1 6 3];
   [Box 3 1 6 3];
   [Box 1 1 4 3];
   []].
Lemma wire_39_has_its_table : check false wire_39 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_40 : gadget := drawn false
  [(1, "....   "%string);
   (2, ".AA+   "%string);
   (1, ".##...."%string);
   (3, ".#####."%string);
   (1, "....##."%string);
   (2, ".bb###."%string);
   (1, ".++...."%string)]
  [(3, 9); (3, 2)]
  [[(true, (3, 9)); (false, (3, 2))]]
  4
  [[Box 1 4 3 8; Box 3 4 6 7; Box 4 1 6 4; Box 1 1 4 3];
   [];
   [Box 1 7 3 10; Box 1 4 4 7; Box 4 3 6 7; Box 1 1 6 3];
   [Box 1 7 3 10; Box 1 4 4 7; Box 4 3 6 7; Box 3 1 6 3]].
Lemma wide_shifter_40_has_its_table : check false wide_shifter_40 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_41 : gadget := drawn false
  [(1, "...."%string);
   (2, ".AA+"%string);
   (1, ".##."%string);
   (2, ".BB+"%string);
   (1, "...."%string)]
  [(3, 5); (3, 2)]
  [[(true, (3, 5)); (true, (3, 2))]]
  1
  [[];
   [Box 1 1 3 4];
   [Box 1 3 3 6];
   [Box 1 1 3 6]].
Lemma wire_41_has_its_table : check false wire_41 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_42 : gadget := drawn false
  [(1, "...."%string);
   (2, "+AA."%string);
   (1, ".##."%string);
   (2, "+BB."%string);
   (1, "...."%string)]
  [(1, 5); (1, 2)]
  [[(true, (1, 5)); (true, (1, 2))]]
  1
  [[];
   [Box 1 1 3 4];
   [Box 1 3 3 6];
   [Box 1 1 3 6]].
Lemma wire_42_has_its_table : check false wire_42 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_43 : gadget := drawn false
  [(1, "....   "%string);
   (2, "+AA.   "%string);
   (1, ".##...."%string);
   (2, ".#####."%string);
   (1, "....##."%string);
   (2, ".bb###."%string);
   (1, ".++...."%string)]
  [(1, 8); (3, 2)]
  [[(true, (1, 8)); (false, (3, 2))]]
  4
  [[Box 1 4 3 7; Box 3 4 6 6; Box 4 1 6 4; Box 1 1 4 3];
   [];
   [Box 1 6 3 9; Box 1 4 4 6; Box 4 3 6 6; Box 1 1 6 3];
   [Box 1 6 3 9; Box 1 4 4 6; Box 4 3 6 6; Box 3 1 6 3]].
Lemma shifter_43_has_its_table : check false shifter_43 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_44 : gadget := drawn false
  [(1, "   ...."%string);
   (2, "   .AA+"%string);
   (1, "....##."%string);
   (2, ".#####."%string);
   (1, ".##...."%string);
   (2, ".###bb."%string);
   (1, "....++."%string)]
  [(6, 8); (4, 2)]
  [[(true, (6, 8)); (false, (4, 2))]]
  4
  [[Box 4 4 6 7; Box 1 4 4 6; Box 1 1 3 4; Box 3 1 6 3];
   [];
   [Box 4 6 6 9; Box 3 4 6 6; Box 1 3 3 6; Box 1 1 6 3];
   [Box 4 6 6 9; Box 3 4 6 6; Box 1 3 3 6; Box 1 1 4 3]].
Lemma shifter_44_has_its_table : check false shifter_44 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_45 : gadget := drawn true
  [(1, "   ...."%string);
   (2, "   .aa+"%string);
   (1, "....##."%string);
   (3, ".#####."%string);
   (1, ".##...."%string);
   (2, ".###BB."%string);
   (1, "....++."%string)]
  [(8, 5); (1, 5)]
  [[(false, (8, 5)); (true, (1, 5))]]
  4
  [[Box 7 4 10 6; Box 4 3 7 6; Box 3 1 7 3; Box 1 1 3 4];
   [Box 7 4 10 6; Box 4 3 7 6; Box 3 1 7 3; Box 1 1 3 6];
   [];
   [Box 4 4 8 6; Box 4 1 7 4; Box 1 1 4 3; Box 1 3 3 6]].
Lemma wide_shifter_45_has_its_table : check false wide_shifter_45 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_46 : gadget := drawn false
  [(1, "...."%string);
   (2, ".AA+"%string);
   (1, ".##."%string);
   (2, "+BB."%string);
   (1, "...."%string)]
  [(3, 5); (1, 2)]
  [[(true, (3, 5)); (true, (1, 2))]]
  1
  [[];
   [Box 1 1 3 4];
   [Box 1 3 3 6];
   [Box 1 1 3 6]].
Lemma wire_46_has_its_table : check false wire_46 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition clause_47 : gadget := drawn false
  [(1, "     ....  "%string);
   (2, "     .CC+  "%string);
   (1, "   ...##..."%string);
   (2, "   .######."%string);
   (1, ".++.#####.."%string);
   (2, ".bb######. "%string);
   (1, ".......##. "%string);
   (2, "      .AA+ "%string);
   (1, "      .... "%string)]
  [(9, 2); (3, 5); (8, 11)]
  [[(true, (9, 2)); (false, (3, 5)); (true, (8, 11))]]
  5
  [[Box 7 3 9 7; Box 4 4 7 7; Box 1 4 4 6; Box 8 7 10 9; Box 6 7 8 10; Box 4 7 6 9];
   [Box 7 3 9 7; Box 4 4 7 7; Box 1 4 4 6; Box 4 7 10 9; Box 6 9 8 12];
   [];
   [Box 7 3 9 7; Box 3 4 7 6; Box 4 6 7 9; Box 7 7 10 9; Box 6 9 8 12];
   [Box 7 1 9 4; Box 6 4 9 7; Box 1 4 6 6; Box 4 6 6 9; Box 8 7 10 9; Box 6 7 8 10];
   [Box 7 1 9 7; Box 4 4 7 9; Box 1 4 4 6; Box 7 7 10 9; Box 6 9 8 12];
   [Box 7 1 9 4; Box 6 4 9 7; Box 3 4 6 6; Box 4 6 6 9; Box 8 7 10 9; Box 6 7 8 10];
   [Box 7 1 9 7; Box 3 4 7 6; Box 4 6 7 9; Box 7 7 10 9; Box 6 9 8 12]].
Lemma clause_47_has_its_table : check false clause_47 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_48 : gadget := drawn false
  [(1, "   ...."%string);
   (2, "   +AA."%string);
   (1, "....##."%string);
   (3, ".#####."%string);
   (1, ".##...."%string);
   (2, ".###bb."%string);
   (1, "....++."%string)]
  [(4, 9); (4, 2)]
  [[(true, (4, 9)); (false, (4, 2))]]
  4
  [[Box 4 4 6 8; Box 1 4 4 7; Box 1 1 3 4; Box 3 1 6 3];
   [];
   [Box 4 7 6 10; Box 3 4 6 7; Box 1 3 3 7; Box 1 1 6 3];
   [Box 4 7 6 10; Box 3 4 6 7; Box 1 3 3 7; Box 1 1 4 3]].
Lemma wide_shifter_48_has_its_table : check false wide_shifter_48 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_49 : gadget := drawn true
  [(1, "....++."%string);
   (2, ".###BB."%string);
   (1, ".##...."%string);
   (2, ".#####."%string);
   (1, "....##."%string);
   (2, "   +aa."%string);
   (1, "   ...."%string)]
  [(3, 5); (9, 5)]
  [[(false, (3, 5)); (true, (9, 5))]]
  4
  [[Box 1 4 4 6; Box 4 3 6 6; Box 4 1 7 3; Box 7 1 9 4];
   [Box 1 4 4 6; Box 4 3 6 6; Box 4 1 7 3; Box 7 1 9 6];
   [];
   [Box 3 4 6 6; Box 4 1 6 4; Box 6 1 9 3; Box 7 3 9 6]].
Lemma shifter_49_has_its_table : check false shifter_49 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wide_shifter_50 : gadget := drawn true
  [(1, "   ...."%string);
   (2, "   +aa."%string);
   (1, "....##."%string);
   (3, ".#####."%string);
   (1, ".##...."%string);
   (2, ".###BB."%string);
   (1, "....++."%string)]
  [(8, 5); (1, 5)]
  [[(false, (8, 5)); (true, (1, 5))]]
  4
  [[Box 7 4 10 6; Box 4 3 7 6; Box 3 1 7 3; Box 1 1 3 4];
   [Box 7 4 10 6; Box 4 3 7 6; Box 3 1 7 3; Box 1 1 3 6];
   [];
   [Box 4 4 8 6; Box 4 1 7 4; Box 1 1 4 3; Box 1 3 3 6]].
Lemma wide_shifter_50_has_its_table : check false wide_shifter_50 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
