(** * The theorems of Statement.v

    The tiles in kits/ are generated from the kits' text files. Their gadgets are checked there, one
    lemma each, and the tiles are checked here. *)

From Rectpart Require Import Reduction.
From Rectpart Require PaperTiles ThicknessTiles.

Lemma thickness_tiles_are_sound : sound_tiles ThicknessTiles.tiles false.
Proof. split; [exact ThicknessTiles.all_gadgets_pass | vm_cast_no_check (eq_refl true) ..]. Qed.

Lemma paper_tiles_are_sound : sound_tiles PaperTiles.tiles true.
Proof. split; [exact PaperTiles.all_gadgets_pass | vm_cast_no_check (eq_refl true) ..]. Qed.

Definition thickness_polygon (F : formula) : list cell := cells_in (reduce ThicknessTiles.tiles F).
Definition paper_polygon (F : formula) : list cell := cells_in (reduce PaperTiles.tiles F).
Definition paper_bound (F : formula) : Z := quota (reduce PaperTiles.tiles F).

Theorem width_alone_is_hard : problem_B thickness_polygon.
Proof. exact (fun F => reduce_spec _ _ F thickness_tiles_are_sound). Qed.

Theorem width_and_count_are_hard : papers_theorem paper_polygon paper_bound.
Proof. exact (fun F => reduce_spec _ _ F paper_tiles_are_sound). Qed.
