(** * What was proven, and from which axioms. `make` prints this. *)

From Rectpart Require Import Instance Theorems.

Check gadgets_compose.
Print Assumptions gadgets_compose.

Check @instance_encodes.
Print Assumptions instance_encodes.

Check width_alone_is_hard.
Print Assumptions width_alone_is_hard.

Check width_and_count_are_hard.
Print Assumptions width_and_count_are_hard.
