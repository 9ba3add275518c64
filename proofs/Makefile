# `make` checks every proof, and prints the assumptions of the main theorems.
# `make tiles` writes kits/*.v again, from the kits' text files. It needs rectpart installed.

PYTHON ?= python3
LOAD := -Q . Rectpart
SOURCES := $(filter-out Report.v,$(wildcard *.v kits/*.v))

report: $(SOURCES:.v=.vo)
	coqc -q -noglob $(LOAD) Report.v > .report
	@cat .report
	@test $$(grep -c '^Closed under the global context' .report) = $$(grep -c '^Print' Report.v)

%.vo: %.v
	coqc -q -noglob $(LOAD) $<

.depends: $(SOURCES)
	coqdep $(LOAD) $^ > $@

tiles:
	$(PYTHON) tiles/generate.py paper
	$(PYTHON) tiles/generate.py thickness

clean:
	rm -f .depends .report .*.cache $(foreach d,. kits,$(d)/*.vo $(d)/*.vo[ks] $(d)/.*.aux)

.PHONY: report tiles clean
.DELETE_ON_ERROR:
-include .depends
