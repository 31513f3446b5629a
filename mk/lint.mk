# `make setup-ci lint`: every linter, on tests too.
.PHONY: lint lint-format lint-tidy lint-cppcheck lint-scripts lint-page lint-layers

# tests/drivers is test data, written as drivers in the wild are.
C_FILES := $(sort $(shell find lutc runtime tests bench -name '*.c' -not -path 'tests/drivers/*'))
C_AND_HEADERS := $(C_FILES) $(filter-out tests/released/% tests/drivers/%,$(sort $(shell find lutc runtime tests -name '*.h' -o -name '*.ino')))
LINT_INCLUDES := -Itests -I$(BUILD)/size -I$(BUILD)/headers -Iruntime/examples/Bridge

LINT_HEADERS := $(BUILD)/headers/panels.h $(BUILD)/headers/ghost_reduce.h $(BUILD)/size/size_waveform.h

lint: lint-format lint-scripts lint-page lint-layers lint-cppcheck lint-tidy

lint-format:
	@clang-format --dry-run -Werror $(C_AND_HEADERS)

lint-scripts:
	luacheck -q lua waveforms tests
	pyflakes3 python tests bench tools
	black -q --check --diff python tests bench tools
	mypy --strict --python-version 3.9 --cache-dir $(BUILD)/mypy python
	shellcheck .ci/run tools/*.sh bench/*.sh packaging/*.sh packaging/*.bash

# Where Debian keeps what eslint needs, and the types of CodeMirror.
NODE_PACKAGES ?= /usr/share/nodejs
lint-page:
	NODE_PATH=$(NODE_PACKAGES) eslint -f unix lutc/edit/page
	tsc -p lutc/edit/page --typeRoots $(NODE_PACKAGES)/@types

lint-layers:
	sh tools/layers.sh

# The Linux example includes a header that its user generates.
$(BUILD)/headers/ghost_reduce.h: waveforms/ghost_reduce.lua $(LUTC)
	@mkdir -p $(@D)
	$(LUTC) $< -o $@ && touch $@

lint-cppcheck: $(LINT_HEADERS)
	@cppcheck -q --error-exitcode=1 --enable=warning,performance,portability --inline-suppr --std=c11 \
		-D__linux__ $(LIBRARY_NAMES) -Ilutc -Iruntime $(LINT_INCLUDES) $(C_FILES)

lint-tidy: $(C_FILES:%.c=$(BUILD)/tidy/%.ok)

$(BUILD)/tidy/%.ok: %.c .clang-tidy $(filter %.h,$(C_AND_HEADERS)) | $(LINT_HEADERS)
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(LANGUAGE) $(LINT_INCLUDES) > $@ 2>&1 || { cat $@; exit 1; }
