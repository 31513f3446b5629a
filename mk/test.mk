# The tests that `make setup test` runs. CORPUS names the folder of public tables, if there is one.
.PHONY: test test-unit test-cli test-sanitized

UNIT_TESTS := $(patsubst tests/unit/%.c,$(BUILD)/tests/%,$(wildcard tests/unit/test_*.c))
SUPPORT := $(patsubst %.c,$(BUILD)/obj/%.o,$(wildcard tests/support/*.c))
SANITIZE := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

$(BUILD)/obj/tests/%.o: LANGUAGE += -Itests -I$(BUILD)/headers $(shell $(PKG_CONFIG) --cflags cmocka)

$(BUILD)/tests/%: $(BUILD)/obj/tests/unit/%.o $(SUPPORT) $(CORE)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARY_LINKS) $(shell $(PKG_CONFIG) --libs cmocka) -o $@

test: test-unit test-cli

test-unit: $(UNIT_TESTS)
	$(foreach test,$^,$(test) &&) true

test-cli: $(LUTC)
	LUTC=$(abspath $(LUTC)) LUTC_CORPUS=$(abspath $(CORPUS)) python3 tests/cli/run.py $(TESTS)

test-sanitized:
	ASAN_OPTIONS=exitcode=99 UBSAN_OPTIONS=exitcode=99 LUTC_SANITIZED=1 \
		$(MAKE) BUILD=$(BUILD)/sanitized CFLAGS='$(SANITIZE)' test

-include $(wildcard $(BUILD)/obj/tests/*/*.d)
