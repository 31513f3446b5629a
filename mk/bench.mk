# `make bench`. With CORPUS, it also packs each public table.
.PHONY: bench bench-commands bench-editor

bench: bench-commands
	$(MAKE) bench-editor

$(BUILD)/empty: bench/empty.c | libraries
	$(COMPILE) $< $(shell $(PKG_CONFIG) --libs $(LUA) libxml-2.0) -o $@

bench-commands: $(LUTC) $(BUILD)/empty
	LUTC=$(abspath $(LUTC)) LUTC_CORPUS=$(abspath $(CORPUS)) PYTHONPATH=tests/cli python3 bench/bench.py $(abspath $(BUILD))/empty

bench-editor: $(LUTC)
	@if command -v chromedriver > /dev/null; then \
		LUTC=$(abspath $(LUTC)) PYTHONPATH=tests/cli:tests/browser $$(sh tools/python_with_pytest.sh) bench/editor.py; \
	else echo "The editor is not measured: that needs Chromium, from 'make setup-ci'."; fi
