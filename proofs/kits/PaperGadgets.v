(* Made by tiles/generate.py from the paper kit. Do not edit. *)
From Coq Require Import String.
From Rectpart Require Import Gadgets.

Definition shifter_1 : gadget := drawn false
  [(1, "      ...++ "%string);
   (1, "      .BB+++"%string);
   (1, "    ...BB+++"%string);
   (1, "    .####bb."%string);
   (1, "  ...####bb."%string);
   (1, "  .######..."%string);
   (1, "...######.  "%string);
   (1, ".aa####...  "%string);
   (1, ".aa####.    "%string);
   (1, "+++AA...    "%string);
   (1, "+++AA.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (9, 9)]
  [[(false, (3, 3)); (true, (9, 9))]; [(true, (3, 3)); (false, (9, 9))]]
  3
  [[Box 1 3 7 5; Box 3 5 9 7; Box 5 7 11 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 7 9; Box 7 5 9 11]].
Lemma shifter_1_has_its_table : check true shifter_1 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_2 : gadget := drawn false
  [(1, "      ...++ "%string);
   (1, "      .AA+++"%string);
   (1, "    ...AA+++"%string);
   (1, "    .####aa."%string);
   (1, "  ...####aa."%string);
   (1, "  .######..."%string);
   (72, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".bb####...  "%string);
   (1, ".bb####.    "%string);
   (1, "+++BB...    "%string);
   (1, "+++BB.      "%string);
   (1, " ++...      "%string)]
  [(9, 81); (3, 3)]
  [[(false, (9, 81)); (true, (3, 3))]; [(true, (9, 81)); (false, (3, 3))]]
  3
  [[Box 5 79 11 81; Box 3 5 9 79; Box 1 3 7 5];
   [];
   [];
   [Box 7 5 9 83; Box 5 3 7 81; Box 3 1 5 79]].
Lemma shifter_2_has_its_table : check true shifter_2 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_3 : gadget := drawn false
  [(1, "      ...++ "%string);
   (1, "      .AA+++"%string);
   (1, "    ...AA+++"%string);
   (1, "    .####aa."%string);
   (1, "  ...####aa."%string);
   (1, "  .######..."%string);
   (24, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".bb####...  "%string);
   (1, ".bb####.    "%string);
   (1, "+++BB...    "%string);
   (1, "+++BB.      "%string);
   (1, " ++...      "%string)]
  [(9, 33); (3, 3)]
  [[(false, (9, 33)); (true, (3, 3))]; [(true, (9, 33)); (false, (3, 3))]]
  3
  [[Box 5 31 11 33; Box 3 5 9 31; Box 1 3 7 5];
   [];
   [];
   [Box 7 5 9 35; Box 5 3 7 33; Box 3 1 5 31]].
Lemma shifter_3_has_its_table : check true shifter_3 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition turn_4 : gadget := drawn false
  [(1, "    ...++ "%string);
   (1, "    .AA+++"%string);
   (1, "  ...AA+++"%string);
   (1, "  .####aa."%string);
   (1, "...####aa."%string);
   (2, ".######..."%string);
   (1, "...####bb."%string);
   (1, "  .####bb."%string);
   (1, "  ...BB+++"%string);
   (1, "    .BB+++"%string);
   (1, "    ...++ "%string)]
  [(7, 9); (7, 3)]
  [[(false, (7, 9)); (true, (7, 3))]; [(true, (7, 9)); (false, (7, 3))]]
  3
  [[Box 3 7 9 9; Box 3 3 9 5; Box 1 5 7 7];
   [];
   [];
   [Box 5 1 7 11; Box 3 3 5 9; Box 1 5 3 7]].
Lemma turn_4_has_its_table : check true turn_4 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_5 : gadget := drawn true
  [(1, " ++...      "%string);
   (1, "+++aa.      "%string);
   (1, "+++aa...    "%string);
   (1, ".AA####.    "%string);
   (1, ".AA####...  "%string);
   (1, "...######.  "%string);
   (72, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####BB."%string);
   (1, "    .####BB."%string);
   (1, "    ...bb+++"%string);
   (1, "      .bb+++"%string);
   (1, "      ...++ "%string)]
  [(81, 3); (3, 9)]
  [[(false, (81, 3)); (true, (3, 9))]; [(true, (81, 3)); (false, (3, 9))]]
  3
  [[Box 5 3 83 5; Box 3 5 81 7; Box 1 7 79 9];
   [];
   [];
   [Box 79 1 81 7; Box 5 3 79 9; Box 3 5 5 11]].
Lemma shifter_5_has_its_table : check true shifter_5 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_6 : gadget := drawn true
  [(1, " ++...      "%string);
   (1, "+++aa.      "%string);
   (1, "+++aa...    "%string);
   (1, ".AA####.    "%string);
   (1, ".AA####...  "%string);
   (1, "...######.  "%string);
   (24, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####BB."%string);
   (1, "    .####BB."%string);
   (1, "    ...bb+++"%string);
   (1, "      .bb+++"%string);
   (1, "      ...++ "%string)]
  [(33, 3); (3, 9)]
  [[(false, (33, 3)); (true, (3, 9))]; [(true, (33, 3)); (false, (3, 9))]]
  3
  [[Box 5 3 35 5; Box 3 5 33 7; Box 1 7 31 9];
   [];
   [];
   [Box 31 1 33 7; Box 5 3 31 9; Box 3 5 5 11]].
Lemma shifter_6_has_its_table : check true shifter_6 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition turn_7 : gadget := drawn true
  [(1, "    ...++ "%string);
   (1, "    .aa+++"%string);
   (1, "  ...aa+++"%string);
   (1, "  .####AA."%string);
   (1, "...####AA."%string);
   (2, ".######..."%string);
   (1, "...####BB."%string);
   (1, "  .####BB."%string);
   (1, "  ...bb+++"%string);
   (1, "    .bb+++"%string);
   (1, "    ...++ "%string)]
  [(9, 7); (3, 7)]
  [[(false, (9, 7)); (true, (3, 7))]; [(true, (9, 7)); (false, (3, 7))]]
  3
  [[Box 1 5 11 7; Box 3 3 9 5; Box 5 1 7 3];
   [];
   [];
   [Box 7 3 9 9; Box 3 3 5 9; Box 5 1 7 7]].
Lemma turn_7_has_its_table : check true turn_7 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition turn_8 : gadget := drawn false
  [(1, " ++...    "%string);
   (1, "+++AA.    "%string);
   (1, "+++AA...  "%string);
   (1, ".aa####.  "%string);
   (1, ".aa####..."%string);
   (2, "...######."%string);
   (1, ".bb####..."%string);
   (1, ".bb####.  "%string);
   (1, "+++BB...  "%string);
   (1, "+++BB.    "%string);
   (1, " ++...    "%string)]
  [(3, 9); (3, 3)]
  [[(false, (3, 9)); (true, (3, 3))]; [(true, (3, 9)); (false, (3, 3))]]
  3
  [[Box 1 7 7 9; Box 1 3 7 5; Box 3 5 9 7];
   [];
   [];
   [Box 3 1 5 11; Box 5 3 7 9; Box 7 5 9 7]].
Lemma turn_8_has_its_table : check true turn_8 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_9 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (1, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 10)]
  [[(false, (9, 3)); (true, (3, 10))]; [(true, (9, 3)); (false, (3, 10))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 8; Box 1 8 7 10];
   [];
   [];
   [Box 7 1 9 8; Box 5 3 7 10; Box 3 5 5 12]].
Lemma shifter_9_has_its_table : check true shifter_9 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition turn_10 : gadget := drawn true
  [(1, " ++...    "%string);
   (1, "+++aa.    "%string);
   (1, "+++aa...  "%string);
   (1, ".AA####.  "%string);
   (1, ".AA####..."%string);
   (2, "...######."%string);
   (1, ".BB####..."%string);
   (1, ".BB####.  "%string);
   (1, "+++bb...  "%string);
   (1, "+++bb.    "%string);
   (1, " ++...    "%string)]
  [(9, 3); (3, 3)]
  [[(false, (9, 3)); (true, (3, 3))]; [(true, (9, 3)); (false, (3, 3))]]
  3
  [[Box 1 3 11 5; Box 3 5 9 7; Box 5 7 7 9];
   [];
   [];
   [Box 7 1 9 7; Box 3 1 5 7; Box 5 3 7 9]].
Lemma turn_10_has_its_table : check true turn_10 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition inverter_11 : gadget := drawn true
  [(1, "   ...++ "%string);
   (1, "   .aa+++"%string);
   (1, "....aa+++"%string);
   (2, ".#####AA."%string);
   (1, ".##.##..."%string);
   (2, ".#####BB."%string);
   (1, "....bb+++"%string);
   (1, "   .bb+++"%string);
   (1, "   ...++ "%string)]
  [(8, 6); (3, 6)]
  [[(false, (8, 6)); (false, (3, 6))]; [(true, (8, 6)); (true, (3, 6))]]
  4
  [[];
   [Box 3 3 5 8; Box 5 4 10 6; Box 6 1 8 4; Box 3 1 6 3];
   [Box 6 3 8 8; Box 1 4 6 6; Box 3 1 5 4; Box 5 1 8 3];
   []].
Lemma inverter_11_has_its_table : check true inverter_11 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_12 : gadget := drawn false
  [(1, "      ...++ "%string);
   (1, "      .AA+++"%string);
   (1, "    ...AA+++"%string);
   (1, "    .####aa."%string);
   (1, "  ...####aa."%string);
   (1, "  .######..."%string);
   (1, "...######.  "%string);
   (1, ".bb####...  "%string);
   (1, ".bb####.    "%string);
   (1, "+++BB...    "%string);
   (1, "+++BB.      "%string);
   (1, " ++...      "%string)]
  [(9, 9); (3, 3)]
  [[(false, (9, 9)); (true, (3, 3))]; [(true, (9, 9)); (false, (3, 3))]]
  3
  [[Box 5 7 11 9; Box 3 5 9 7; Box 1 3 7 5];
   [];
   [];
   [Box 7 5 9 11; Box 5 3 7 9; Box 3 1 5 7]].
Lemma shifter_12_has_its_table : check true shifter_12 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_13 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .aa+++"%string);
   (1, "    ...aa+++"%string);
   (1, "    .####AA."%string);
   (1, "  ...####AA."%string);
   (1, "  .######..."%string);
   (72, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".BB####...  "%string);
   (1, ".BB####.    "%string);
   (1, "+++bb...    "%string);
   (1, "+++bb.      "%string);
   (1, " ++...      "%string)]
  [(81, 9); (3, 3)]
  [[(false, (81, 9)); (true, (3, 3))]; [(true, (81, 9)); (false, (3, 3))]]
  3
  [[Box 5 7 83 9; Box 3 5 81 7; Box 1 3 79 5];
   [];
   [];
   [Box 79 5 81 11; Box 5 3 79 9; Box 3 1 5 7]].
Lemma shifter_13_has_its_table : check true shifter_13 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_14 : gadget := drawn true
  [(1, " ++...      "%string);
   (1, "+++aa.      "%string);
   (1, "+++aa...    "%string);
   (1, ".AA####.    "%string);
   (1, ".AA####...  "%string);
   (1, "...######.  "%string);
   (8, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####BB."%string);
   (1, "    .####BB."%string);
   (1, "    ...bb+++"%string);
   (1, "      .bb+++"%string);
   (1, "      ...++ "%string)]
  [(17, 3); (3, 9)]
  [[(false, (17, 3)); (true, (3, 9))]; [(true, (17, 3)); (false, (3, 9))]]
  3
  [[Box 5 3 19 5; Box 3 5 17 7; Box 1 7 15 9];
   [];
   [];
   [Box 15 1 17 7; Box 5 3 15 9; Box 3 5 5 11]].
Lemma shifter_14_has_its_table : check true shifter_14 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition inverter_15 : gadget := drawn false
  [(1, "   ...++ "%string);
   (1, "   .AA+++"%string);
   (1, "....AA+++"%string);
   (2, ".#####aa."%string);
   (1, ".##.##..."%string);
   (2, ".#####bb."%string);
   (1, "....BB+++"%string);
   (1, "   .BB+++"%string);
   (1, "   ...++ "%string)]
  [(6, 8); (6, 3)]
  [[(false, (6, 8)); (false, (6, 3))]; [(true, (6, 8)); (true, (6, 3))]]
  4
  [[];
   [Box 3 6 8 8; Box 4 1 6 6; Box 1 3 4 5; Box 1 5 3 8];
   [Box 3 3 8 5; Box 4 5 6 10; Box 1 6 4 8; Box 1 3 3 6];
   []].
Lemma inverter_15_has_its_table : check true inverter_15 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition variable_16 : gadget := drawn false
  [(1, "    ......"%string);
   (1, "    .####."%string);
   (1, "  ...####."%string);
   (1, "  .######."%string);
   (1, "...######."%string);
   (1, ".aa####..."%string);
   (1, ".aa####.  "%string);
   (1, "+++AA...  "%string);
   (1, "+++AA.    "%string);
   (1, " ++...    "%string)]
  [(3, 3)]
  []
  3
  [[Box 5 7 9 9; Box 3 5 9 7; Box 1 3 7 5];
   [Box 7 5 9 9; Box 5 3 7 9; Box 3 1 5 7]].
Lemma variable_16_has_its_table : check true variable_16 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition constant_17 : gadget := drawn false
  [(1, "  ...++ "%string);
   (1, "  .AA+++"%string);
   (1, "...AA+++"%string);
   (2, ".####aa."%string);
   (1, "..###..."%string);
   (1, " .###.  "%string);
   (1, " .....  "%string)]
  [(5, 5)]
  [[(false, (5, 5))]]
  2
  [[Box 1 3 7 5; Box 2 1 5 3];
   []].
Lemma constant_17_has_its_table : check true constant_17 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition constant_18 : gadget := drawn false
  [(1, "  ....  "%string);
   (1, "  .##..."%string);
   (1, "...####."%string);
   (2, ".aa####."%string);
   (1, "+++AA..."%string);
   (1, "+++AA.  "%string);
   (1, " ++...  "%string)]
  [(3, 3)]
  [[(true, (3, 3))]]
  2
  [[];
   [Box 3 1 5 7; Box 5 3 7 6]].
Lemma constant_18_has_its_table : check true constant_18 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition pair_19 : gadget := drawn false
  [(1, " ++...     "%string);
   (1, "+++AA.     "%string);
   (1, "+++AA..    "%string);
   (1, ".aa###.    "%string);
   (1, ".aa###...  "%string);
   (1, "...#####..."%string);
   (2, "  .#####bb."%string);
   (1, "  ....BB+++"%string);
   (1, "     .BB+++"%string);
   (1, "     ...++ "%string)]
  [(3, 8); (8, 3)]
  [[(false, (3, 8)); (true, (8, 3))]]
  3
  [[Box 3 3 8 6; Box 8 3 10 5; Box 1 6 6 8];
   [Box 6 1 8 3; Box 3 3 8 6; Box 1 6 6 8];
   [];
   [Box 6 1 8 6; Box 3 3 6 8; Box 3 8 5 10]].
Lemma pair_19_has_its_table : check true pair_19 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition inverter_20 : gadget := drawn true
  [(1, "   ...++ "%string);
   (1, "   .bb+++"%string);
   (1, "....bb+++"%string);
   (2, ".#####BB."%string);
   (1, ".##.##..."%string);
   (2, ".#####AA."%string);
   (1, "....aa+++"%string);
   (1, "   .aa+++"%string);
   (1, "   ...++ "%string)]
  [(3, 6); (8, 6)]
  [[(false, (3, 6)); (false, (8, 6))]; [(true, (3, 6)); (true, (8, 6))]]
  4
  [[];
   [Box 6 3 8 8; Box 1 4 6 6; Box 3 1 5 4; Box 5 1 8 3];
   [Box 3 3 5 8; Box 5 4 10 6; Box 6 1 8 4; Box 3 1 6 3];
   []].
Lemma inverter_20_has_its_table : check true inverter_20 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition turn_21 : gadget := drawn false
  [(1, " ++...    "%string);
   (1, "+++BB.    "%string);
   (1, "+++BB...  "%string);
   (1, ".bb####.  "%string);
   (1, ".bb####..."%string);
   (2, "...######."%string);
   (1, ".aa####..."%string);
   (1, ".aa####.  "%string);
   (1, "+++AA...  "%string);
   (1, "+++AA.    "%string);
   (1, " ++...    "%string)]
  [(3, 3); (3, 9)]
  [[(false, (3, 3)); (true, (3, 9))]; [(true, (3, 3)); (false, (3, 9))]]
  3
  [[Box 1 3 7 5; Box 1 7 7 9; Box 3 5 9 7];
   [];
   [];
   [Box 3 1 5 11; Box 5 3 7 9; Box 7 5 9 7]].
Lemma turn_21_has_its_table : check true turn_21 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition split_22 : gadget := drawn false
  [(1, " ++......++ "%string);
   (2, "+++CC..BB+++"%string);
   (2, ".cc######bb."%string);
   (1, "...######..."%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (9, 9); (3, 9)]
  [[(false, (9, 3)); (true, (9, 9))]; [(true, (9, 3)); (false, (9, 9))]; [(false, (9, 3)); (true, (3, 9))]; [(true, (9, 3)); (false, (3, 9))]; [(false, (9, 9)); (true, (3, 9))]; [(true, (9, 9)); (false, (3, 9))]]
  3
  [[Box 5 3 11 5; Box 1 7 11 9; Box 3 5 9 7];
   [];
   [];
   [];
   [];
   [];
   [];
   [Box 7 1 9 11; Box 5 3 7 9; Box 3 5 5 11]].
Lemma split_22_has_its_table : check true split_22 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition split_23 : gadget := drawn false
  [(1, " ++......++ "%string);
   (2, "+++BB..CC+++"%string);
   (2, ".bb######cc."%string);
   (1, "...######..."%string);
   (1, "...######.  "%string);
   (1, ".aa####...  "%string);
   (1, ".aa####.    "%string);
   (1, "+++AA...    "%string);
   (1, "+++AA.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (3, 9); (9, 9)]
  [[(false, (3, 3)); (true, (3, 9))]; [(true, (3, 3)); (false, (3, 9))]; [(false, (3, 3)); (true, (9, 9))]; [(true, (3, 3)); (false, (9, 9))]; [(false, (3, 9)); (true, (9, 9))]; [(true, (3, 9)); (false, (9, 9))]]
  3
  [[Box 1 3 7 5; Box 1 7 11 9; Box 3 5 9 7];
   [];
   [];
   [];
   [];
   [];
   [];
   [Box 3 1 5 11; Box 5 3 7 9; Box 7 5 9 11]].
Lemma split_23_has_its_table : check true split_23 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition clause_24 : gadget := drawn true
  [(1, " ++...      ...++ "%string);
   (1, "+++cc.      .bb+++"%string);
   (1, "+++cc........bb+++"%string);
   (2, ".CC############BB."%string);
   (1, "...############..."%string);
   (1, "  .############.  "%string);
   (1, "  .#####.####...  "%string);
   (3, "  .##########.    "%string);
   (1, "  ...##.##.##...  "%string);
   (2, "    .##########.  "%string);
   (1, "    .##...#####.  "%string);
   (1, "    .##########.  "%string);
   (1, "    .##########..."%string);
   (1, "    ....#######AA."%string);
   (1, "       .#######AA."%string);
   (1, "       ......aa+++"%string);
   (1, "            .aa+++"%string);
   (1, "            ...++ "%string)]
  [(3, 15); (19, 15); (19, 3)]
  [[(true, (3, 15)); (false, (19, 15)); (true, (19, 3))]]
  14
  [[Box 1 13 10 15; Box 15 13 21 15; Box 3 10 8 13; Box 8 11 11 13; Box 11 10 14 13; Box 14 9 19 13; Box 8 7 10 11; Box 3 8 7 10; Box 10 8 14 10; Box 15 3 19 9; Box 5 5 7 8; Box 11 3 15 8; Box 7 5 11 7; Box 19 3 21 5];
   [Box 1 13 10 15; Box 15 13 21 15; Box 3 10 8 13; Box 8 11 11 13; Box 11 10 14 13; Box 14 9 19 13; Box 8 7 10 11; Box 3 8 7 10; Box 10 8 14 10; Box 15 3 19 9; Box 5 5 7 8; Box 11 3 15 8; Box 7 5 11 7; Box 17 1 19 3];
   [];
   [Box 17 1 19 17; Box 1 13 10 15; Box 15 13 17 15; Box 3 10 8 13; Box 8 11 11 13; Box 11 10 14 13; Box 14 9 17 13; Box 8 7 10 11; Box 3 8 7 10; Box 10 8 14 10; Box 15 3 17 9; Box 5 5 7 8; Box 11 3 15 8; Box 7 5 11 7];
   [Box 3 8 5 17; Box 5 10 10 15; Box 15 8 19 15; Box 19 13 21 15; Box 10 11 15 13; Box 11 9 15 11; Box 5 7 7 10; Box 8 8 11 10; Box 11 7 14 9; Box 8 5 10 8; Box 14 5 19 8; Box 5 5 8 7; Box 10 5 14 7; Box 11 3 21 5];
   [Box 3 8 5 17; Box 5 10 8 15; Box 8 13 10 15; Box 15 13 21 15; Box 8 11 11 13; Box 11 10 14 13; Box 14 9 19 13; Box 8 7 10 11; Box 5 7 7 10; Box 10 8 14 10; Box 15 3 19 9; Box 11 3 15 8; Box 5 5 11 7; Box 17 1 19 3];
   [Box 3 8 5 17; Box 17 15 19 17; Box 5 10 10 15; Box 15 8 19 15; Box 10 11 15 13; Box 11 9 15 11; Box 5 7 7 10; Box 8 8 11 10; Box 11 7 14 9; Box 8 5 10 8; Box 14 5 19 8; Box 5 5 8 7; Box 10 5 14 7; Box 11 3 21 5];
   [Box 3 8 5 17; Box 17 1 19 17; Box 5 10 10 15; Box 15 8 17 15; Box 10 11 15 13; Box 11 9 15 11; Box 5 7 7 10; Box 8 8 11 10; Box 11 7 14 9; Box 8 5 10 8; Box 14 3 17 8; Box 5 5 8 7; Box 10 5 14 7; Box 11 3 14 5]].
Lemma clause_24_has_its_table : check true clause_24 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition pair_25 : gadget := drawn false
  [(1, " ++...     "%string);
   (1, "+++AA.     "%string);
   (1, "+++AA....  "%string);
   (2, ".aa#####.  "%string);
   (1, "...#####..."%string);
   (1, "  ...###bb."%string);
   (1, "    .###bb."%string);
   (1, "    ..BB+++"%string);
   (1, "     .BB+++"%string);
   (1, "     ...++ "%string)]
  [(3, 8); (8, 3)]
  [[(true, (3, 8)); (false, (8, 3))]]
  3
  [[Box 5 3 10 5; Box 3 5 8 8; Box 1 6 3 8];
   [];
   [Box 8 3 10 5; Box 5 3 8 8; Box 3 5 5 10];
   [Box 5 3 8 8; Box 6 1 8 3; Box 3 5 5 10]].
Lemma pair_25_has_its_table : check true pair_25 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition clause_26 : gadget := drawn false
  [(1, "            ...++ "%string);
   (1, "            .AA+++"%string);
   (1, "       ......AA+++"%string);
   (1, "       .#######aa."%string);
   (1, "    ....#######aa."%string);
   (1, "    .##########..."%string);
   (1, "    .##########.  "%string);
   (1, "    .##...#####.  "%string);
   (2, "    .##########.  "%string);
   (1, "  ...##.##.##...  "%string);
   (3, "  .##########.    "%string);
   (1, "  .#####.####...  "%string);
   (1, "  .############.  "%string);
   (1, "...############..."%string);
   (2, ".cc############bb."%string);
   (1, "+++CC........BB+++"%string);
   (1, "+++CC.      .BB+++"%string);
   (1, " ++...      ...++ "%string)]
  [(15, 19); (15, 3); (3, 3)]
  [[(false, (15, 19)); (true, (15, 3)); (false, (3, 3))]]
  14
  [[Box 8 17 17 19; Box 1 3 17 5; Box 10 12 15 17; Box 8 5 15 7; Box 11 7 13 12; Box 9 7 11 11; Box 7 15 10 17; Box 8 11 10 14; Box 7 8 9 11; Box 5 12 8 14; Box 3 5 8 8; Box 5 14 7 17; Box 5 8 7 12; Box 3 8 5 11];
   [Box 8 17 17 19; Box 15 3 17 5; Box 10 12 15 17; Box 8 3 15 7; Box 11 7 13 12; Box 9 7 11 11; Box 7 15 10 17; Box 8 11 10 14; Box 7 8 9 11; Box 5 12 8 14; Box 5 3 8 8; Box 5 14 7 17; Box 5 8 7 12; Box 3 1 5 11];
   [Box 8 17 17 19; Box 10 14 15 17; Box 13 12 15 14; Box 13 1 15 7; Box 11 11 13 14; Box 10 8 13 11; Box 9 3 13 8; Box 7 12 11 14; Box 7 15 10 17; Box 8 8 10 12; Box 3 3 9 7; Box 3 7 8 11; Box 5 11 7 17; Box 1 3 3 5];
   [Box 8 17 17 19; Box 10 12 15 17; Box 8 3 15 7; Box 13 1 15 3; Box 11 7 13 12; Box 9 7 11 11; Box 7 15 10 17; Box 8 11 10 14; Box 7 8 9 11; Box 5 12 8 14; Box 5 3 8 8; Box 5 14 7 17; Box 5 8 7 12; Box 3 1 5 11];
   [Box 1 3 17 5; Box 13 12 15 21; Box 13 5 15 7; Box 10 14 13 19; Box 11 11 13 14; Box 10 8 13 11; Box 9 5 13 8; Box 7 12 11 14; Box 8 15 10 19; Box 8 8 10 12; Box 3 5 9 7; Box 5 15 8 17; Box 3 7 8 11; Box 5 11 7 15];
   [];
   [Box 13 12 15 21; Box 13 1 15 7; Box 10 14 13 19; Box 11 11 13 14; Box 10 8 13 11; Box 9 3 13 8; Box 7 12 11 14; Box 8 15 10 19; Box 8 8 10 12; Box 3 3 9 7; Box 5 15 8 17; Box 3 7 8 11; Box 5 11 7 15; Box 1 3 3 5];
   [Box 13 12 15 21; Box 13 1 15 7; Box 10 14 13 19; Box 11 11 13 14; Box 10 8 13 11; Box 9 3 13 8; Box 7 12 11 14; Box 8 15 10 19; Box 8 8 10 12; Box 3 3 9 7; Box 5 15 8 17; Box 3 7 8 11; Box 5 11 7 15; Box 3 1 5 3]].
Lemma clause_26_has_its_table : check true clause_26 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition turn_27 : gadget := drawn true
  [(1, "    ...++ "%string);
   (1, "    .bb+++"%string);
   (1, "  ...bb+++"%string);
   (1, "  .####BB."%string);
   (1, "...####BB."%string);
   (2, ".######..."%string);
   (1, "...####AA."%string);
   (1, "  .####AA."%string);
   (1, "  ...aa+++"%string);
   (1, "    .aa+++"%string);
   (1, "    ...++ "%string)]
  [(3, 7); (9, 7)]
  [[(false, (3, 7)); (true, (9, 7))]; [(true, (3, 7)); (false, (9, 7))]]
  3
  [[Box 1 5 11 7; Box 3 3 9 5; Box 5 1 7 3];
   [];
   [];
   [Box 3 3 5 9; Box 7 3 9 9; Box 5 1 7 7]].
Lemma turn_27_has_its_table : check true turn_27 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition inverter_28 : gadget := drawn false
  [(1, " ++...   "%string);
   (1, "+++BB.   "%string);
   (1, "+++BB...."%string);
   (2, ".bb#####."%string);
   (1, "...##.##."%string);
   (2, ".aa#####."%string);
   (1, "+++AA...."%string);
   (1, "+++AA.   "%string);
   (1, " ++...   "%string)]
  [(3, 3); (3, 8)]
  [[(false, (3, 3)); (false, (3, 8))]; [(true, (3, 3)); (true, (3, 8))]]
  4
  [[];
   [Box 1 3 6 5; Box 3 5 5 10; Box 5 6 8 8; Box 6 3 8 6];
   [Box 1 6 6 8; Box 3 1 5 6; Box 5 3 8 5; Box 6 5 8 8];
   []].
Lemma inverter_28_has_its_table : check true inverter_28 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition split_29 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++AA.      "%string);
   (1, "+++AA...    "%string);
   (1, ".aa####.    "%string);
   (1, ".aa####...  "%string);
   (1, "...######.  "%string);
   (1, "...######..."%string);
   (2, ".bb######cc."%string);
   (2, "+++BB..CC+++"%string);
   (1, " ++......++ "%string)]
  [(3, 9); (3, 3); (9, 3)]
  [[(false, (3, 9)); (true, (3, 3))]; [(true, (3, 9)); (false, (3, 3))]; [(false, (3, 9)); (true, (9, 3))]; [(true, (3, 9)); (false, (9, 3))]; [(false, (3, 3)); (true, (9, 3))]; [(true, (3, 3)); (false, (9, 3))]]
  3
  [[Box 1 7 7 9; Box 1 3 11 5; Box 3 5 9 7];
   [];
   [];
   [];
   [];
   [];
   [];
   [Box 3 1 5 11; Box 5 3 7 9; Box 7 1 9 7]].
Lemma split_29_has_its_table : check true split_29 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition variable_30 : gadget := drawn false
  [(1, "......    "%string);
   (1, ".####.    "%string);
   (1, ".####...  "%string);
   (1, ".######.  "%string);
   (1, ".######..."%string);
   (1, "...####aa."%string);
   (1, "  .####aa."%string);
   (1, "  ...AA+++"%string);
   (1, "    .AA+++"%string);
   (1, "    ...++ "%string)]
  [(7, 3)]
  []
  3
  [[Box 1 7 5 9; Box 1 5 7 7; Box 3 3 9 5];
   [Box 1 5 3 9; Box 3 3 5 9; Box 5 1 7 7]].
Lemma variable_30_has_its_table : check true variable_30 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition pair_31 : gadget := drawn false
  [(1, " ++...     "%string);
   (1, "+++BB.     "%string);
   (1, "+++BB..    "%string);
   (1, ".bb###.    "%string);
   (1, ".bb###...  "%string);
   (1, "...#####..."%string);
   (2, "  .#####aa."%string);
   (1, "  ....AA+++"%string);
   (1, "     .AA+++"%string);
   (1, "     ...++ "%string)]
  [(8, 3); (3, 8)]
  [[(true, (8, 3)); (false, (3, 8))]]
  3
  [[Box 1 6 6 8; Box 3 3 8 6; Box 8 3 10 5];
   [];
   [Box 1 6 3 8; Box 3 3 6 8; Box 6 1 8 6];
   [Box 3 3 6 8; Box 3 8 5 10; Box 6 1 8 6]].
Lemma pair_31_has_its_table : check true pair_31 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition turn_32 : gadget := drawn false
  [(1, "    ...++ "%string);
   (1, "    .BB+++"%string);
   (1, "  ...BB+++"%string);
   (1, "  .####bb."%string);
   (1, "...####bb."%string);
   (2, ".######..."%string);
   (1, "...####aa."%string);
   (1, "  .####aa."%string);
   (1, "  ...AA+++"%string);
   (1, "    .AA+++"%string);
   (1, "    ...++ "%string)]
  [(7, 3); (7, 9)]
  [[(false, (7, 3)); (true, (7, 9))]; [(true, (7, 3)); (false, (7, 9))]]
  3
  [[Box 3 3 9 5; Box 3 7 9 9; Box 1 5 7 7];
   [];
   [];
   [Box 5 1 7 11; Box 3 3 5 9; Box 1 5 3 7]].
Lemma turn_32_has_its_table : check true turn_32 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition clause_33 : gadget := drawn false
  [(1, " ++...      ...++ "%string);
   (1, "+++CC.      .BB+++"%string);
   (1, "+++CC........BB+++"%string);
   (2, ".cc############bb."%string);
   (1, "...############..."%string);
   (1, "  .############.  "%string);
   (1, "  .#####.####...  "%string);
   (3, "  .##########.    "%string);
   (1, "  ...##.##.##...  "%string);
   (2, "    .##########.  "%string);
   (1, "    .##...#####.  "%string);
   (1, "    .##########.  "%string);
   (1, "    .##########..."%string);
   (1, "    ....#######aa."%string);
   (1, "       .#######aa."%string);
   (1, "       ......AA+++"%string);
   (1, "            .AA+++"%string);
   (1, "            ...++ "%string)]
  [(15, 3); (15, 19); (3, 19)]
  [[(false, (15, 3)); (true, (15, 19)); (false, (3, 19))]]
  14
  [[Box 8 3 17 5; Box 1 17 17 19; Box 10 5 15 10; Box 8 15 15 17; Box 11 10 13 15; Box 9 11 11 15; Box 7 5 10 7; Box 8 8 10 11; Box 7 11 9 14; Box 5 8 8 10; Box 3 14 8 17; Box 5 5 7 8; Box 5 10 7 14; Box 3 11 5 14];
   [Box 8 3 17 5; Box 15 17 17 19; Box 10 5 15 10; Box 8 15 15 19; Box 11 10 13 15; Box 9 11 11 15; Box 7 5 10 7; Box 8 8 10 11; Box 7 11 9 14; Box 5 8 8 10; Box 5 14 8 19; Box 5 5 7 8; Box 5 10 7 14; Box 3 11 5 21];
   [Box 8 3 17 5; Box 10 5 15 8; Box 13 8 15 10; Box 13 15 15 21; Box 11 8 13 11; Box 10 11 13 14; Box 9 14 13 19; Box 7 8 11 10; Box 7 5 10 7; Box 8 10 10 14; Box 3 15 9 19; Box 3 11 8 15; Box 5 5 7 11; Box 1 17 3 19];
   [Box 8 3 17 5; Box 10 5 15 10; Box 8 15 15 19; Box 13 19 15 21; Box 11 10 13 15; Box 9 11 11 15; Box 7 5 10 7; Box 8 8 10 11; Box 7 11 9 14; Box 5 8 8 10; Box 5 14 8 19; Box 5 5 7 8; Box 5 10 7 14; Box 3 11 5 21];
   [Box 1 17 17 19; Box 13 1 15 10; Box 13 15 15 17; Box 10 3 13 8; Box 11 8 13 11; Box 10 11 13 14; Box 9 14 13 17; Box 7 8 11 10; Box 8 3 10 7; Box 8 10 10 14; Box 3 15 9 17; Box 5 5 8 7; Box 3 11 8 15; Box 5 7 7 11];
   [];
   [Box 13 1 15 10; Box 13 15 15 21; Box 10 3 13 8; Box 11 8 13 11; Box 10 11 13 14; Box 9 14 13 19; Box 7 8 11 10; Box 8 3 10 7; Box 8 10 10 14; Box 3 15 9 19; Box 5 5 8 7; Box 3 11 8 15; Box 5 7 7 11; Box 1 17 3 19];
   [Box 13 1 15 10; Box 13 15 15 21; Box 10 3 13 8; Box 11 8 13 11; Box 10 11 13 14; Box 9 14 13 19; Box 7 8 11 10; Box 8 3 10 7; Box 8 10 10 14; Box 3 15 9 19; Box 5 5 8 7; Box 3 11 8 15; Box 5 7 7 11; Box 3 19 5 21]].
Lemma clause_33_has_its_table : check true clause_33 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition split_34 : gadget := drawn false
  [(1, "      ...++ "%string);
   (1, "      .AA+++"%string);
   (1, "    ...AA+++"%string);
   (1, "    .####aa."%string);
   (1, "  ...####aa."%string);
   (1, "  .######..."%string);
   (1, "...######..."%string);
   (2, ".cc######bb."%string);
   (2, "+++CC..BB+++"%string);
   (1, " ++......++ "%string)]
  [(9, 9); (9, 3); (3, 3)]
  [[(false, (9, 9)); (true, (9, 3))]; [(true, (9, 9)); (false, (9, 3))]; [(false, (9, 9)); (true, (3, 3))]; [(true, (9, 9)); (false, (3, 3))]; [(false, (9, 3)); (true, (3, 3))]; [(true, (9, 3)); (false, (3, 3))]]
  3
  [[Box 5 7 11 9; Box 1 3 11 5; Box 3 5 9 7];
   [];
   [];
   [];
   [];
   [];
   [];
   [Box 7 1 9 11; Box 5 3 7 9; Box 3 1 5 7]].
Lemma split_34_has_its_table : check true split_34 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition variable_35 : gadget := drawn false
  [(1, "    ...++ "%string);
   (1, "    .AA+++"%string);
   (1, "  ...AA+++"%string);
   (1, "  .####aa."%string);
   (1, "...####aa."%string);
   (1, ".######..."%string);
   (1, ".######.  "%string);
   (1, ".####...  "%string);
   (1, ".####.    "%string);
   (1, "......    "%string)]
  [(7, 7)]
  []
  3
  [[Box 1 1 5 3; Box 1 3 7 5; Box 3 5 9 7];
   [Box 1 1 3 5; Box 3 1 5 7; Box 5 3 7 9]].
Lemma variable_35_has_its_table : check true variable_35 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition turn_36 : gadget := drawn true
  [(1, " ++...    "%string);
   (1, "+++bb.    "%string);
   (1, "+++bb...  "%string);
   (1, ".BB####.  "%string);
   (1, ".BB####..."%string);
   (2, "...######."%string);
   (1, ".AA####..."%string);
   (1, ".AA####.  "%string);
   (1, "+++aa...  "%string);
   (1, "+++aa.    "%string);
   (1, " ++...    "%string)]
  [(3, 3); (9, 3)]
  [[(false, (3, 3)); (true, (9, 3))]; [(true, (3, 3)); (false, (9, 3))]]
  3
  [[Box 1 3 11 5; Box 3 5 9 7; Box 5 7 7 9];
   [];
   [];
   [Box 3 1 5 7; Box 7 1 9 7; Box 5 3 7 9]].
Lemma turn_36_has_its_table : check true turn_36 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition inverter_37 : gadget := drawn true
  [(1, " ++...   "%string);
   (1, "+++bb.   "%string);
   (1, "+++bb...."%string);
   (2, ".BB#####."%string);
   (1, "...##.##."%string);
   (2, ".AA#####."%string);
   (1, "+++aa...."%string);
   (1, "+++aa.   "%string);
   (1, " ++...   "%string)]
  [(3, 3); (8, 3)]
  [[(false, (3, 3)); (false, (8, 3))]; [(true, (3, 3)); (true, (8, 3))]]
  4
  [[];
   [Box 6 1 8 6; Box 1 3 6 5; Box 3 5 5 8; Box 5 6 8 8];
   [Box 3 1 5 6; Box 5 3 10 5; Box 6 5 8 8; Box 3 6 6 8];
   []].
Lemma inverter_37_has_its_table : check true inverter_37 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition split_38 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++CC.      "%string);
   (1, "+++CC...    "%string);
   (1, ".cc####.    "%string);
   (1, ".cc####...  "%string);
   (1, "...######.  "%string);
   (1, "...######..."%string);
   (2, ".bb######aa."%string);
   (2, "+++BB..AA+++"%string);
   (1, " ++......++ "%string)]
  [(9, 3); (3, 3); (3, 9)]
  [[(false, (9, 3)); (true, (3, 3))]; [(true, (9, 3)); (false, (3, 3))]; [(false, (9, 3)); (true, (3, 9))]; [(true, (9, 3)); (false, (3, 9))]; [(false, (3, 3)); (true, (3, 9))]; [(true, (3, 3)); (false, (3, 9))]]
  3
  [[Box 1 3 11 5; Box 3 5 9 7; Box 1 7 7 9];
   [];
   [];
   [];
   [];
   [];
   [];
   [Box 7 1 9 7; Box 3 1 5 11; Box 5 3 7 9]].
Lemma split_38_has_its_table : check true split_38 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition inverter_39 : gadget := drawn false
  [(1, "   ...++ "%string);
   (1, "   .BB+++"%string);
   (1, "....BB+++"%string);
   (2, ".#####bb."%string);
   (1, ".##.##..."%string);
   (2, ".#####aa."%string);
   (1, "....AA+++"%string);
   (1, "   .AA+++"%string);
   (1, "   ...++ "%string)]
  [(6, 3); (6, 8)]
  [[(false, (6, 3)); (false, (6, 8))]; [(true, (6, 3)); (true, (6, 8))]]
  4
  [[];
   [Box 3 3 8 5; Box 4 5 6 10; Box 1 6 4 8; Box 1 3 3 6];
   [Box 3 6 8 8; Box 4 1 6 6; Box 1 3 4 5; Box 1 5 3 8];
   []].
Lemma inverter_39_has_its_table : check true inverter_39 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_40 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (6, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 15)]
  [[(false, (9, 3)); (true, (3, 15))]; [(true, (9, 3)); (false, (3, 15))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 13; Box 1 13 7 15];
   [];
   [];
   [Box 7 1 9 13; Box 5 3 7 15; Box 3 5 5 17]].
Lemma shifter_40_has_its_table : check true shifter_40 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_41 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (48, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 57)]
  [[(false, (9, 3)); (true, (3, 57))]; [(true, (9, 3)); (false, (3, 57))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 55; Box 1 55 7 57];
   [];
   [];
   [Box 7 1 9 55; Box 5 3 7 57; Box 3 5 5 59]].
Lemma shifter_41_has_its_table : check true shifter_41 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_42 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (4, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 13)]
  [[(false, (9, 3)); (true, (3, 13))]; [(true, (9, 3)); (false, (3, 13))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 11; Box 1 11 7 13];
   [];
   [];
   [Box 7 1 9 11; Box 5 3 7 13; Box 3 5 5 15]].
Lemma shifter_42_has_its_table : check true shifter_42 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_43 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (55, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 64)]
  [[(false, (9, 3)); (true, (3, 64))]; [(true, (9, 3)); (false, (3, 64))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 62; Box 1 62 7 64];
   [];
   [];
   [Box 7 1 9 62; Box 5 3 7 64; Box 3 5 5 66]].
Lemma shifter_43_has_its_table : check true shifter_43 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_44 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (9, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 18)]
  [[(false, (9, 3)); (true, (3, 18))]; [(true, (9, 3)); (false, (3, 18))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 16; Box 1 16 7 18];
   [];
   [];
   [Box 7 1 9 16; Box 5 3 7 18; Box 3 5 5 20]].
Lemma shifter_44_has_its_table : check true shifter_44 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_45 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (66, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 75)]
  [[(false, (9, 3)); (true, (3, 75))]; [(true, (9, 3)); (false, (3, 75))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 73; Box 1 73 7 75];
   [];
   [];
   [Box 7 1 9 73; Box 5 3 7 75; Box 3 5 5 77]].
Lemma shifter_45_has_its_table : check true shifter_45 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_46 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (12, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 21)]
  [[(false, (9, 3)); (true, (3, 21))]; [(true, (9, 3)); (false, (3, 21))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 19; Box 1 19 7 21];
   [];
   [];
   [Box 7 1 9 19; Box 5 3 7 21; Box 3 5 5 23]].
Lemma shifter_46_has_its_table : check true shifter_46 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_47 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (23, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 32)]
  [[(false, (9, 3)); (true, (3, 32))]; [(true, (9, 3)); (false, (3, 32))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 30; Box 1 30 7 32];
   [];
   [];
   [Box 7 1 9 30; Box 5 3 7 32; Box 3 5 5 34]].
Lemma shifter_47_has_its_table : check true shifter_47 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_48 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (29, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 38)]
  [[(false, (9, 3)); (true, (3, 38))]; [(true, (9, 3)); (false, (3, 38))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 36; Box 1 36 7 38];
   [];
   [];
   [Box 7 1 9 36; Box 5 3 7 38; Box 3 5 5 40]].
Lemma shifter_48_has_its_table : check true shifter_48 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_49 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (110, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 119)]
  [[(false, (9, 3)); (true, (3, 119))]; [(true, (9, 3)); (false, (3, 119))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 117; Box 1 117 7 119];
   [];
   [];
   [Box 7 1 9 117; Box 5 3 7 119; Box 3 5 5 121]].
Lemma shifter_49_has_its_table : check true shifter_49 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_50 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (11, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 20)]
  [[(false, (9, 3)); (true, (3, 20))]; [(true, (9, 3)); (false, (3, 20))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 18; Box 1 18 7 20];
   [];
   [];
   [Box 7 1 9 18; Box 5 3 7 20; Box 3 5 5 22]].
Lemma shifter_50_has_its_table : check true shifter_50 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_51 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (61, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 70)]
  [[(false, (9, 3)); (true, (3, 70))]; [(true, (9, 3)); (false, (3, 70))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 68; Box 1 68 7 70];
   [];
   [];
   [Box 7 1 9 68; Box 5 3 7 70; Box 3 5 5 72]].
Lemma shifter_51_has_its_table : check true shifter_51 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_52 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (36, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 45)]
  [[(false, (9, 3)); (true, (3, 45))]; [(true, (9, 3)); (false, (3, 45))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 43; Box 1 43 7 45];
   [];
   [];
   [Box 7 1 9 43; Box 5 3 7 45; Box 3 5 5 47]].
Lemma shifter_52_has_its_table : check true shifter_52 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_53 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (70, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 79)]
  [[(false, (9, 3)); (true, (3, 79))]; [(true, (9, 3)); (false, (3, 79))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 77; Box 1 77 7 79];
   [];
   [];
   [Box 7 1 9 77; Box 5 3 7 79; Box 3 5 5 81]].
Lemma shifter_53_has_its_table : check true shifter_53 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_54 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (53, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 62)]
  [[(false, (9, 3)); (true, (3, 62))]; [(true, (9, 3)); (false, (3, 62))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 60; Box 1 60 7 62];
   [];
   [];
   [Box 7 1 9 60; Box 5 3 7 62; Box 3 5 5 64]].
Lemma shifter_54_has_its_table : check true shifter_54 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_55 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (89, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 98)]
  [[(false, (9, 3)); (true, (3, 98))]; [(true, (9, 3)); (false, (3, 98))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 96; Box 1 96 7 98];
   [];
   [];
   [Box 7 1 9 96; Box 5 3 7 98; Box 3 5 5 100]].
Lemma shifter_55_has_its_table : check true shifter_55 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_56 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (45, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 54)]
  [[(false, (9, 3)); (true, (3, 54))]; [(true, (9, 3)); (false, (3, 54))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 52; Box 1 52 7 54];
   [];
   [];
   [Box 7 1 9 52; Box 5 3 7 54; Box 3 5 5 56]].
Lemma shifter_56_has_its_table : check true shifter_56 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_57 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (27, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 36)]
  [[(false, (9, 3)); (true, (3, 36))]; [(true, (9, 3)); (false, (3, 36))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 34; Box 1 34 7 36];
   [];
   [];
   [Box 7 1 9 34; Box 5 3 7 36; Box 3 5 5 38]].
Lemma shifter_57_has_its_table : check true shifter_57 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_58 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (139, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 148)]
  [[(false, (9, 3)); (true, (3, 148))]; [(true, (9, 3)); (false, (3, 148))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 146; Box 1 146 7 148];
   [];
   [];
   [Box 7 1 9 146; Box 5 3 7 148; Box 3 5 5 150]].
Lemma shifter_58_has_its_table : check true shifter_58 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_59 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (21, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 30)]
  [[(false, (9, 3)); (true, (3, 30))]; [(true, (9, 3)); (false, (3, 30))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 28; Box 1 28 7 30];
   [];
   [];
   [Box 7 1 9 28; Box 5 3 7 30; Box 3 5 5 32]].
Lemma shifter_59_has_its_table : check true shifter_59 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_60 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (84, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 93)]
  [[(false, (9, 3)); (true, (3, 93))]; [(true, (9, 3)); (false, (3, 93))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 91; Box 1 91 7 93];
   [];
   [];
   [Box 7 1 9 91; Box 5 3 7 93; Box 3 5 5 95]].
Lemma shifter_60_has_its_table : check true shifter_60 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_61 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (64, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 73)]
  [[(false, (9, 3)); (true, (3, 73))]; [(true, (9, 3)); (false, (3, 73))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 71; Box 1 71 7 73];
   [];
   [];
   [Box 7 1 9 71; Box 5 3 7 73; Box 3 5 5 75]].
Lemma shifter_61_has_its_table : check true shifter_61 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_62 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (108, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (117, 9)]
  [[(false, (3, 3)); (true, (117, 9))]; [(true, (3, 3)); (false, (117, 9))]]
  3
  [[Box 1 3 115 5; Box 3 5 117 7; Box 5 7 119 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 115 9; Box 115 5 117 11]].
Lemma shifter_62_has_its_table : check true shifter_62 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_63 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (149, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (158, 9)]
  [[(false, (3, 3)); (true, (158, 9))]; [(true, (3, 3)); (false, (158, 9))]]
  3
  [[Box 1 3 156 5; Box 3 5 158 7; Box 5 7 160 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 156 9; Box 156 5 158 11]].
Lemma shifter_63_has_its_table : check true shifter_63 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_64 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (29, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (38, 9)]
  [[(false, (3, 3)); (true, (38, 9))]; [(true, (3, 3)); (false, (38, 9))]]
  3
  [[Box 1 3 36 5; Box 3 5 38 7; Box 5 7 40 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 36 9; Box 36 5 38 11]].
Lemma shifter_64_has_its_table : check true shifter_64 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_65 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (231, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (240, 9)]
  [[(false, (3, 3)); (true, (240, 9))]; [(true, (3, 3)); (false, (240, 9))]]
  3
  [[Box 1 3 238 5; Box 3 5 240 7; Box 5 7 242 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 238 9; Box 238 5 240 11]].
Lemma shifter_65_has_its_table : check true shifter_65 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_66 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (11, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (20, 9)]
  [[(false, (3, 3)); (true, (20, 9))]; [(true, (3, 3)); (false, (20, 9))]]
  3
  [[Box 1 3 18 5; Box 3 5 20 7; Box 5 7 22 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 18 9; Box 18 5 20 11]].
Lemma shifter_66_has_its_table : check true shifter_66 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_67 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (132, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (141, 9)]
  [[(false, (3, 3)); (true, (141, 9))]; [(true, (3, 3)); (false, (141, 9))]]
  3
  [[Box 1 3 139 5; Box 3 5 141 7; Box 5 7 143 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 139 9; Box 139 5 141 11]].
Lemma shifter_67_has_its_table : check true shifter_67 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_68 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (17, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (26, 9)]
  [[(false, (3, 3)); (true, (26, 9))]; [(true, (3, 3)); (false, (26, 9))]]
  3
  [[Box 1 3 24 5; Box 3 5 26 7; Box 5 7 28 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 24 9; Box 24 5 26 11]].
Lemma shifter_68_has_its_table : check true shifter_68 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_69 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (33, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (42, 9)]
  [[(false, (3, 3)); (true, (42, 9))]; [(true, (3, 3)); (false, (42, 9))]]
  3
  [[Box 1 3 40 5; Box 3 5 42 7; Box 5 7 44 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 40 9; Box 40 5 42 11]].
Lemma shifter_69_has_its_table : check true shifter_69 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_70 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (128, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (137, 9)]
  [[(false, (3, 3)); (true, (137, 9))]; [(true, (3, 3)); (false, (137, 9))]]
  3
  [[Box 1 3 135 5; Box 3 5 137 7; Box 5 7 139 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 135 9; Box 135 5 137 11]].
Lemma shifter_70_has_its_table : check true shifter_70 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_71 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (4, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (13, 9)]
  [[(false, (3, 3)); (true, (13, 9))]; [(true, (3, 3)); (false, (13, 9))]]
  3
  [[Box 1 3 11 5; Box 3 5 13 7; Box 5 7 15 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 11 9; Box 11 5 13 11]].
Lemma shifter_71_has_its_table : check true shifter_71 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_72 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (42, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (51, 9)]
  [[(false, (3, 3)); (true, (51, 9))]; [(true, (3, 3)); (false, (51, 9))]]
  3
  [[Box 1 3 49 5; Box 3 5 51 7; Box 5 7 53 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 49 9; Box 49 5 51 11]].
Lemma shifter_72_has_its_table : check true shifter_72 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_73 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (38, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (47, 9)]
  [[(false, (3, 3)); (true, (47, 9))]; [(true, (3, 3)); (false, (47, 9))]]
  3
  [[Box 1 3 45 5; Box 3 5 47 7; Box 5 7 49 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 45 9; Box 45 5 47 11]].
Lemma shifter_73_has_its_table : check true shifter_73 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_74 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (21, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (30, 9)]
  [[(false, (3, 3)); (true, (30, 9))]; [(true, (3, 3)); (false, (30, 9))]]
  3
  [[Box 1 3 28 5; Box 3 5 30 7; Box 5 7 32 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 28 9; Box 28 5 30 11]].
Lemma shifter_74_has_its_table : check true shifter_74 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_75 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (20, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (29, 9)]
  [[(false, (3, 3)); (true, (29, 9))]; [(true, (3, 3)); (false, (29, 9))]]
  3
  [[Box 1 3 27 5; Box 3 5 29 7; Box 5 7 31 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 27 9; Box 27 5 29 11]].
Lemma shifter_75_has_its_table : check true shifter_75 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_76 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (6, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (15, 9)]
  [[(false, (3, 3)); (true, (15, 9))]; [(true, (3, 3)); (false, (15, 9))]]
  3
  [[Box 1 3 13 5; Box 3 5 15 7; Box 5 7 17 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 13 9; Box 13 5 15 11]].
Lemma shifter_76_has_its_table : check true shifter_76 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_77 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (10, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (19, 9)]
  [[(false, (3, 3)); (true, (19, 9))]; [(true, (3, 3)); (false, (19, 9))]]
  3
  [[Box 1 3 17 5; Box 3 5 19 7; Box 5 7 21 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 17 9; Box 17 5 19 11]].
Lemma shifter_77_has_its_table : check true shifter_77 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_78 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (23, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (32, 9)]
  [[(false, (3, 3)); (true, (32, 9))]; [(true, (3, 3)); (false, (32, 9))]]
  3
  [[Box 1 3 30 5; Box 3 5 32 7; Box 5 7 34 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 30 9; Box 30 5 32 11]].
Lemma shifter_78_has_its_table : check true shifter_78 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_79 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (39, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (48, 9)]
  [[(false, (3, 3)); (true, (48, 9))]; [(true, (3, 3)); (false, (48, 9))]]
  3
  [[Box 1 3 46 5; Box 3 5 48 7; Box 5 7 50 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 46 9; Box 46 5 48 11]].
Lemma shifter_79_has_its_table : check true shifter_79 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_80 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (22, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (31, 9)]
  [[(false, (3, 3)); (true, (31, 9))]; [(true, (3, 3)); (false, (31, 9))]]
  3
  [[Box 1 3 29 5; Box 3 5 31 7; Box 5 7 33 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 29 9; Box 29 5 31 11]].
Lemma shifter_80_has_its_table : check true shifter_80 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_81 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (100, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (109, 9)]
  [[(false, (3, 3)); (true, (109, 9))]; [(true, (3, 3)); (false, (109, 9))]]
  3
  [[Box 1 3 107 5; Box 3 5 109 7; Box 5 7 111 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 107 9; Box 107 5 109 11]].
Lemma shifter_81_has_its_table : check true shifter_81 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_82 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (41, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (50, 9)]
  [[(false, (3, 3)); (true, (50, 9))]; [(true, (3, 3)); (false, (50, 9))]]
  3
  [[Box 1 3 48 5; Box 3 5 50 7; Box 5 7 52 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 48 9; Box 48 5 50 11]].
Lemma shifter_82_has_its_table : check true shifter_82 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_83 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (15, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (24, 9)]
  [[(false, (3, 3)); (true, (24, 9))]; [(true, (3, 3)); (false, (24, 9))]]
  3
  [[Box 1 3 22 5; Box 3 5 24 7; Box 5 7 26 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 22 9; Box 22 5 24 11]].
Lemma shifter_83_has_its_table : check true shifter_83 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_84 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (62, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (71, 9)]
  [[(false, (3, 3)); (true, (71, 9))]; [(true, (3, 3)); (false, (71, 9))]]
  3
  [[Box 1 3 69 5; Box 3 5 71 7; Box 5 7 73 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 69 9; Box 69 5 71 11]].
Lemma shifter_84_has_its_table : check true shifter_84 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_85 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (8, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (17, 9)]
  [[(false, (3, 3)); (true, (17, 9))]; [(true, (3, 3)); (false, (17, 9))]]
  3
  [[Box 1 3 15 5; Box 3 5 17 7; Box 5 7 19 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 15 9; Box 15 5 17 11]].
Lemma shifter_85_has_its_table : check true shifter_85 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_86 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (240, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (249, 9)]
  [[(false, (3, 3)); (true, (249, 9))]; [(true, (3, 3)); (false, (249, 9))]]
  3
  [[Box 1 3 247 5; Box 3 5 249 7; Box 5 7 251 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 247 9; Box 247 5 249 11]].
Lemma shifter_86_has_its_table : check true shifter_86 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_87 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (72, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 81)]
  [[(false, (9, 3)); (true, (3, 81))]; [(true, (9, 3)); (false, (3, 81))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 79; Box 1 79 7 81];
   [];
   [];
   [Box 7 1 9 79; Box 5 3 7 81; Box 3 5 5 83]].
Lemma shifter_87_has_its_table : check true shifter_87 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_88 : gadget := drawn false
  [(1, "  ...++ "%string);
   (1, "  .AA+++"%string);
   (1, "...AA+++"%string);
   (2, ".bb##aa."%string);
   (1, "+++BB..."%string);
   (1, "+++BB.  "%string);
   (1, " ++...  "%string)]
  [(5, 5); (3, 3)]
  [[(false, (5, 5)); (true, (3, 3))]; [(true, (5, 5)); (false, (3, 3))]]
  1
  [[Box 1 3 7 5];
   [];
   [];
   [Box 3 1 5 7]].
Lemma wire_88_has_its_table : check true wire_88 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_89 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (24, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 33)]
  [[(false, (9, 3)); (true, (3, 33))]; [(true, (9, 3)); (false, (3, 33))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 31; Box 1 31 7 33];
   [];
   [];
   [Box 7 1 9 31; Box 5 3 7 33; Box 3 5 5 35]].
Lemma shifter_89_has_its_table : check true shifter_89 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_90 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (8, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 17)]
  [[(false, (9, 3)); (true, (3, 17))]; [(true, (9, 3)); (false, (3, 17))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 15; Box 1 15 7 17];
   [];
   [];
   [Box 7 1 9 15; Box 5 3 7 17; Box 3 5 5 19]].
Lemma shifter_90_has_its_table : check true shifter_90 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_91 : gadget := drawn false
  [(1, "      ...++ "%string);
   (1, "      .AA+++"%string);
   (1, "    ...AA+++"%string);
   (1, "    .####aa."%string);
   (1, "  ...####aa."%string);
   (1, "  .######..."%string);
   (1, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".bb####...  "%string);
   (1, ".bb####.    "%string);
   (1, "+++BB...    "%string);
   (1, "+++BB.      "%string);
   (1, " ++...      "%string)]
  [(9, 10); (3, 3)]
  [[(false, (9, 10)); (true, (3, 3))]; [(true, (9, 10)); (false, (3, 3))]]
  3
  [[Box 5 8 11 10; Box 3 5 9 8; Box 1 3 7 5];
   [];
   [];
   [Box 7 5 9 12; Box 5 3 7 10; Box 3 1 5 8]].
Lemma shifter_91_has_its_table : check true shifter_91 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition wire_92 : gadget := drawn false
  [(1, " ++...  "%string);
   (1, "+++BB.  "%string);
   (1, "+++BB..."%string);
   (2, ".bb##aa."%string);
   (1, "...AA+++"%string);
   (1, "  .AA+++"%string);
   (1, "  ...++ "%string)]
  [(5, 3); (3, 5)]
  [[(false, (5, 3)); (true, (3, 5))]; [(true, (5, 3)); (false, (3, 5))]]
  1
  [[Box 1 3 7 5];
   [];
   [];
   [Box 3 1 5 7]].
Lemma wire_92_has_its_table : check true wire_92 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition inverter_93 : gadget := drawn true
  [(1, " ++...   "%string);
   (1, "+++aa.   "%string);
   (1, "+++aa...."%string);
   (2, ".AA#####."%string);
   (1, "...##.##."%string);
   (2, ".BB#####."%string);
   (1, "+++bb...."%string);
   (1, "+++bb.   "%string);
   (1, " ++...   "%string)]
  [(8, 3); (3, 3)]
  [[(false, (8, 3)); (false, (3, 3))]; [(true, (8, 3)); (true, (3, 3))]]
  4
  [[];
   [Box 3 1 5 6; Box 5 3 10 5; Box 6 5 8 8; Box 3 6 6 8];
   [Box 6 1 8 6; Box 1 3 6 5; Box 3 5 5 8; Box 5 6 8 8];
   []].
Lemma inverter_93_has_its_table : check true inverter_93 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition inverter_94 : gadget := drawn false
  [(1, " ++...   "%string);
   (1, "+++AA.   "%string);
   (1, "+++AA...."%string);
   (2, ".aa#####."%string);
   (1, "...##.##."%string);
   (2, ".bb#####."%string);
   (1, "+++BB...."%string);
   (1, "+++BB.   "%string);
   (1, " ++...   "%string)]
  [(3, 8); (3, 3)]
  [[(false, (3, 8)); (false, (3, 3))]; [(true, (3, 8)); (true, (3, 3))]]
  4
  [[];
   [Box 1 6 6 8; Box 3 1 5 6; Box 5 3 8 5; Box 6 5 8 8];
   [Box 1 3 6 5; Box 3 5 5 10; Box 5 6 8 8; Box 6 3 8 6];
   []].
Lemma inverter_94_has_its_table : check true inverter_94 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_95 : gadget := drawn false
  [(1, "      ...++ "%string);
   (1, "      .AA+++"%string);
   (1, "    ...AA+++"%string);
   (1, "    .####aa."%string);
   (1, "  ...####aa."%string);
   (1, "  .######..."%string);
   (8, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".bb####...  "%string);
   (1, ".bb####.    "%string);
   (1, "+++BB...    "%string);
   (1, "+++BB.      "%string);
   (1, " ++...      "%string)]
  [(9, 17); (3, 3)]
  [[(false, (9, 17)); (true, (3, 3))]; [(true, (9, 17)); (false, (3, 3))]]
  3
  [[Box 5 15 11 17; Box 3 5 9 15; Box 1 3 7 5];
   [];
   [];
   [Box 7 5 9 19; Box 5 3 7 17; Box 3 1 5 15]].
Lemma shifter_95_has_its_table : check true shifter_95 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_96 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .aa+++"%string);
   (1, "    ...aa+++"%string);
   (1, "    .####AA."%string);
   (1, "  ...####AA."%string);
   (1, "  .######..."%string);
   (2, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".BB####...  "%string);
   (1, ".BB####.    "%string);
   (1, "+++bb...    "%string);
   (1, "+++bb.      "%string);
   (1, " ++...      "%string)]
  [(11, 9); (3, 3)]
  [[(false, (11, 9)); (true, (3, 3))]; [(true, (11, 9)); (false, (3, 3))]]
  3
  [[Box 5 7 13 9; Box 3 5 11 7; Box 1 3 9 5];
   [];
   [];
   [Box 9 5 11 11; Box 5 3 9 9; Box 3 1 5 7]].
Lemma shifter_96_has_its_table : check true shifter_96 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_97 : gadget := drawn true
  [(1, " ++...      "%string);
   (1, "+++aa.      "%string);
   (1, "+++aa...    "%string);
   (1, ".AA####.    "%string);
   (1, ".AA####...  "%string);
   (1, "...######.  "%string);
   (1, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####BB."%string);
   (1, "    .####BB."%string);
   (1, "    ...bb+++"%string);
   (1, "      .bb+++"%string);
   (1, "      ...++ "%string)]
  [(10, 3); (3, 9)]
  [[(false, (10, 3)); (true, (3, 9))]; [(true, (10, 3)); (false, (3, 9))]]
  3
  [[Box 5 3 12 5; Box 3 5 10 7; Box 1 7 8 9];
   [];
   [];
   [Box 8 1 10 7; Box 5 3 8 9; Box 3 5 5 11]].
Lemma shifter_97_has_its_table : check true shifter_97 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_98 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .aa+++"%string);
   (1, "    ...aa+++"%string);
   (1, "    .####AA."%string);
   (1, "  ...####AA."%string);
   (1, "  .######..."%string);
   (24, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".BB####...  "%string);
   (1, ".BB####.    "%string);
   (1, "+++bb...    "%string);
   (1, "+++bb.      "%string);
   (1, " ++...      "%string)]
  [(33, 9); (3, 3)]
  [[(false, (33, 9)); (true, (3, 3))]; [(true, (33, 9)); (false, (3, 3))]]
  3
  [[Box 5 7 35 9; Box 3 5 33 7; Box 1 3 31 5];
   [];
   [];
   [Box 31 5 33 11; Box 5 3 31 9; Box 3 1 5 7]].
Lemma shifter_98_has_its_table : check true shifter_98 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_99 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (35, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 44)]
  [[(false, (9, 3)); (true, (3, 44))]; [(true, (9, 3)); (false, (3, 44))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 42; Box 1 42 7 44];
   [];
   [];
   [Box 7 1 9 42; Box 5 3 7 44; Box 3 5 5 46]].
Lemma shifter_99_has_its_table : check true shifter_99 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_100 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (52, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 61)]
  [[(false, (9, 3)); (true, (3, 61))]; [(true, (9, 3)); (false, (3, 61))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 59; Box 1 59 7 61];
   [];
   [];
   [Box 7 1 9 59; Box 5 3 7 61; Box 3 5 5 63]].
Lemma shifter_100_has_its_table : check true shifter_100 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_101 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (54, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 63)]
  [[(false, (9, 3)); (true, (3, 63))]; [(true, (9, 3)); (false, (3, 63))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 61; Box 1 61 7 63];
   [];
   [];
   [Box 7 1 9 61; Box 5 3 7 63; Box 3 5 5 65]].
Lemma shifter_101_has_its_table : check true shifter_101 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_102 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (77, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 86)]
  [[(false, (9, 3)); (true, (3, 86))]; [(true, (9, 3)); (false, (3, 86))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 84; Box 1 84 7 86];
   [];
   [];
   [Box 7 1 9 84; Box 5 3 7 86; Box 3 5 5 88]].
Lemma shifter_102_has_its_table : check true shifter_102 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_103 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (43, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 52)]
  [[(false, (9, 3)); (true, (3, 52))]; [(true, (9, 3)); (false, (3, 52))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 50; Box 1 50 7 52];
   [];
   [];
   [Box 7 1 9 50; Box 5 3 7 52; Box 3 5 5 54]].
Lemma shifter_103_has_its_table : check true shifter_103 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_104 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (86, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 95)]
  [[(false, (9, 3)); (true, (3, 95))]; [(true, (9, 3)); (false, (3, 95))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 93; Box 1 93 7 95];
   [];
   [];
   [Box 7 1 9 93; Box 5 3 7 95; Box 3 5 5 97]].
Lemma shifter_104_has_its_table : check true shifter_104 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_105 : gadget := drawn false
  [(1, " ++...      "%string);
   (1, "+++BB.      "%string);
   (1, "+++BB...    "%string);
   (1, ".bb####.    "%string);
   (1, ".bb####...  "%string);
   (1, "...######.  "%string);
   (49, "  .######.  "%string);
   (1, "  .######..."%string);
   (1, "  ...####aa."%string);
   (1, "    .####aa."%string);
   (1, "    ...AA+++"%string);
   (1, "      .AA+++"%string);
   (1, "      ...++ "%string)]
  [(9, 3); (3, 58)]
  [[(false, (9, 3)); (true, (3, 58))]; [(true, (9, 3)); (false, (3, 58))]]
  3
  [[Box 5 3 11 5; Box 3 5 9 56; Box 1 56 7 58];
   [];
   [];
   [Box 7 1 9 56; Box 5 3 7 58; Box 3 5 5 60]].
Lemma shifter_105_has_its_table : check true shifter_105 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_106 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (81, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (90, 9)]
  [[(false, (3, 3)); (true, (90, 9))]; [(true, (3, 3)); (false, (90, 9))]]
  3
  [[Box 1 3 88 5; Box 3 5 90 7; Box 5 7 92 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 88 9; Box 88 5 90 11]].
Lemma shifter_106_has_its_table : check true shifter_106 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_107 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (174, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (183, 9)]
  [[(false, (3, 3)); (true, (183, 9))]; [(true, (3, 3)); (false, (183, 9))]]
  3
  [[Box 1 3 181 5; Box 3 5 183 7; Box 5 7 185 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 181 9; Box 181 5 183 11]].
Lemma shifter_107_has_its_table : check true shifter_107 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_108 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (28, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (37, 9)]
  [[(false, (3, 3)); (true, (37, 9))]; [(true, (3, 3)); (false, (37, 9))]]
  3
  [[Box 1 3 35 5; Box 3 5 37 7; Box 5 7 39 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 35 9; Box 35 5 37 11]].
Lemma shifter_108_has_its_table : check true shifter_108 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_109 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (57, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (66, 9)]
  [[(false, (3, 3)); (true, (66, 9))]; [(true, (3, 3)); (false, (66, 9))]]
  3
  [[Box 1 3 64 5; Box 3 5 66 7; Box 5 7 68 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 64 9; Box 64 5 66 11]].
Lemma shifter_109_has_its_table : check true shifter_109 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_110 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (60, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (69, 9)]
  [[(false, (3, 3)); (true, (69, 9))]; [(true, (3, 3)); (false, (69, 9))]]
  3
  [[Box 1 3 67 5; Box 3 5 69 7; Box 5 7 71 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 67 9; Box 67 5 69 11]].
Lemma shifter_110_has_its_table : check true shifter_110 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_111 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (140, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (149, 9)]
  [[(false, (3, 3)); (true, (149, 9))]; [(true, (3, 3)); (false, (149, 9))]]
  3
  [[Box 1 3 147 5; Box 3 5 149 7; Box 5 7 151 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 147 9; Box 147 5 149 11]].
Lemma shifter_111_has_its_table : check true shifter_111 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_112 : gadget := drawn true
  [(1, "      ...++ "%string);
   (1, "      .bb+++"%string);
   (1, "    ...bb+++"%string);
   (1, "    .####BB."%string);
   (1, "  ...####BB."%string);
   (1, "  .######..."%string);
   (280, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".AA####...  "%string);
   (1, ".AA####.    "%string);
   (1, "+++aa...    "%string);
   (1, "+++aa.      "%string);
   (1, " ++...      "%string)]
  [(3, 3); (289, 9)]
  [[(false, (3, 3)); (true, (289, 9))]; [(true, (3, 3)); (false, (289, 9))]]
  3
  [[Box 1 3 287 5; Box 3 5 289 7; Box 5 7 291 9];
   [];
   [];
   [Box 3 1 5 7; Box 5 3 287 9; Box 287 5 289 11]].
Lemma shifter_112_has_its_table : check true shifter_112 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_113 : gadget := drawn false
  [(1, "      ...++ "%string);
   (1, "      .AA+++"%string);
   (1, "    ...AA+++"%string);
   (1, "    .####aa."%string);
   (1, "  ...####aa."%string);
   (1, "  .######..."%string);
   (3, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".bb####...  "%string);
   (1, ".bb####.    "%string);
   (1, "+++BB...    "%string);
   (1, "+++BB.      "%string);
   (1, " ++...      "%string)]
  [(9, 12); (3, 3)]
  [[(false, (9, 12)); (true, (3, 3))]; [(true, (9, 12)); (false, (3, 3))]]
  3
  [[Box 5 10 11 12; Box 3 5 9 10; Box 1 3 7 5];
   [];
   [];
   [Box 7 5 9 14; Box 5 3 7 12; Box 3 1 5 10]].
Lemma shifter_113_has_its_table : check true shifter_113 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Definition shifter_114 : gadget := drawn false
  [(1, "      ...++ "%string);
   (1, "      .AA+++"%string);
   (1, "    ...AA+++"%string);
   (1, "    .####aa."%string);
   (1, "  ...####aa."%string);
   (1, "  .######..."%string);
   (2, "  .######.  "%string);
   (1, "...######.  "%string);
   (1, ".bb####...  "%string);
   (1, ".bb####.    "%string);
   (1, "+++BB...    "%string);
   (1, "+++BB.      "%string);
   (1, " ++...      "%string)]
  [(9, 11); (3, 3)]
  [[(false, (9, 11)); (true, (3, 3))]; [(true, (9, 11)); (false, (3, 3))]]
  3
  [[Box 5 9 11 11; Box 3 5 9 9; Box 1 3 7 5];
   [];
   [];
   [Box 7 5 9 13; Box 5 3 7 11; Box 3 1 5 9]].
Lemma shifter_114_has_its_table : check true shifter_114 = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
