# `make fuzz` replays the inputs that once caused a fault, and then fuzzes each of FUZZ_TARGETS for
# FUZZ_SECONDS. An input that fails is left in $(BUILD)/fuzz/found; once the fault is mended, it
# belongs in tests/fuzz/faults/TARGET. `$(BUILD)/fuzz/fuzz_TARGET FILE` runs one input.
FUZZ_CC ?= clang
FUZZ_SECONDS ?= 10
FUZZ_SEED ?= 1
FUZZ_TARGETS ?= $(patsubst tests/fuzz/fuzz_%.c,%,$(sort $(wildcard tests/fuzz/fuzz_*.c)))
FUZZ := $(BUILD)/fuzz
FUZZ_RUNS := $(FUZZ_TARGETS:%=fuzz-%)
# Using up the limit of work on driver source takes many seconds under the sanitisers.
FUZZ_LIMITS := -timeout=60 -rss_limit_mb=2048 -malloc_limit_mb=512

.PHONY: fuzz fuzzers $(FUZZ_RUNS)

fuzz: $(FUZZ_RUNS)

fuzzers:
	@$(MAKE) --no-print-directory BUILD=$(FUZZ) CC=$(FUZZ_CC) \
		CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' $(FUZZ_TARGETS:%=$(FUZZ)/fuzz_%)

$(FUZZ)/seeds.made: tests/fuzz/seeds.py $(LUTC) $(wildcard tests/fuzz/seeds/*/* generated/*.h)
	@mkdir -p $(@D)
	$$(sh tools/python_with_pytest.sh) $< $(LUTC) $(FUZZ)/seeds && touch $@

$(FUZZ_RUNS): fuzz-%: fuzzers $(FUZZ)/seeds.made
	@mkdir -p $(FUZZ)/corpus/$* $(FUZZ)/found
	$(if $(wildcard tests/fuzz/faults/$*/*),$(FUZZ)/fuzz_$* $(FUZZ_LIMITS) tests/fuzz/faults/$*/*)
	$(FUZZ)/fuzz_$* $(FUZZ_LIMITS) -seed=$(FUZZ_SEED) -max_total_time=$(FUZZ_SECONDS) -verbosity=0 \
		$(addprefix -dict=,$(wildcard tests/fuzz/$*.dict)) \
		-print_final_stats=1 -artifact_prefix=$(FUZZ)/found/$*- $(FUZZ)/corpus/$* $(FUZZ)/seeds/$*

# The rest is for the second make, whose BUILD is $(FUZZ).
$(BUILD)/fuzz_bridge: $(BUILD)/obj/runtime/examples/Bridge/bridge_device.o

$(BUILD)/fuzz_%: $(addprefix $(BUILD)/obj/tests/fuzz/,fuzz_%.o harness.o folder.o) $(CORE)
	@echo "  LD $@"
	@$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) $^ $(LIBRARY_LINKS) -o $@

-include $(wildcard $(BUILD)/obj/runtime/examples/Bridge/bridge_device.d)
