# `make bench`. With CORPUS, it also packs each public table.
.PHONY: bench

$(BUILD)/empty: bench/empty.c | libraries
	$(COMPILE) $< $(shell $(PKG_CONFIG) --libs $(LUA) libxml-2.0) -o $@

bench: $(LUTC) $(BUILD)/empty
	LUTC=$(abspath $(LUTC)) LUTC_CORPUS=$(abspath $(CORPUS)) PYTHONPATH=tests/cli python3 bench/bench.py $(abspath $(BUILD))/empty
