# The tests that `make setup test` runs. CORPUS names the folder of public tables, if there is one.
.PHONY: test test-unit test-cli test-browser test-sanitized coverage

UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tests/unit/test_*.c))
ifneq ($(shell uname -s),Linux)
UNIT_TESTS := $(filter-out %/test_linux_port,$(UNIT_TESTS))
endif
SUPPORT := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/support/*.c) runtime/epd_bands.c runtime/epd_paint.c)
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

PYTEST = LUTC=$(abspath $(LUTC)) LUTC_CORPUS=$(abspath $(CORPUS)) \
	$(shell sh tools/python_with_pytest.sh) -m pytest $(if $(TESTS),-k '$(TESTS)')
TEST_FLAGS = -Itests -I$(BUILD)/headers $(shell $(PKG_CONFIG) --cflags cmocka)
WRAP_test_linux_port := -Wl,--wrap=open,--wrap=close,--wrap=ioctl,--wrap=nanosleep

$(BUILD)/headers/panels.h: tests/unit/panels.lua $(LUTC)
	@mkdir -p $(@D)
	$(LUTC) $< -Werror -o $@ && touch $@

$(patsubst %,$(BUILD)/obj/tests/unit/test_%.o,runtime controller linux_port paint): $(BUILD)/headers/panels.h


$(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(SUPPORT) $(CORE)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $(WRAP_$*) $^ $(LIBRARY_LINKS) $(shell $(PKG_CONFIG) --libs cmocka) -o $@

test: test-unit test-cli

test-unit: $(UNIT_TESTS)
	$(foreach test,$^,$(test) &&) true

test-cli: $(LUTC)
	$(PYTEST) tests/cli

# Needs Chromium: `make setup-ci test-browser`.
test-browser: $(LUTC)
	$(PYTEST) tests/browser

test-sanitized:
	ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 LUTC_SANITIZED=1 \
		$(MAKE) BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZE)' test

# Lines that never ran are marked ##### in $(BUILD)/coverage/lines.txt.
coverage:
	[ ! -d $(BUILD)/coverage ] || find $(BUILD)/coverage -name '*.gcda' -delete
	$(MAKE) BUILD=$(BUILD)/coverage CFLAGS='-O1 --coverage' test
	@gcov -t $(SOURCES:%.c=$(BUILD)/coverage/obj/%.o) > $(BUILD)/coverage/lines.txt
	@gcov -n $(SOURCES:%.c=$(BUILD)/coverage/obj/%.o) | tail -1

-include $(wildcard $(BUILD)/obj/tests/*/*.d)

# Takes about half an hour, and is not part of CI.
.PHONY: mutate
mutate:
	CORPUS=$(abspath $(CORPUS)) python3 tools/mutate.py $(or $(MUTANT_COUNT),120) $(or $(MUTANT_SEED),1)
