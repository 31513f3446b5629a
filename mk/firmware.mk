# What needs cross compilers: `make setup-firmware test-firmware`.
.PHONY: test-firmware size

$(BUILD)/tests/board: $(BUILD)/obj/tests/firmware/board.o $(CORE)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARY_LINKS) -lsimavr -lelf -o $@

test-firmware: size $(LUTC) $(BUILD)/tests/board
	LUTC=$(abspath $(LUTC)) LUTC_BOARD=$(abspath $(BUILD))/tests/board python3 tests/cli/run.py tests/firmware $(TESTS)

$(BUILD)/size/%.o: runtime/%.c $(wildcard runtime/*.h)
	@mkdir -p $(@D)
	arm-none-eabi-gcc -Os -mcpu=cortex-m0plus -mthumb -c $< -o $@

# The limits are what Waveshare's driver needs for one chip, without timeouts.
size: $(patsubst %,$(BUILD)/size/epd_%.o,lut panel bands)
	@arm-none-eabi-size $^ | awk '{ print } NR > 1 { code[NR] = $$1; ram += $$2 + $$3 } \
		END { both = code[2] + code[3]; \
		      print "epd_lut.c: " code[2] " bytes (limit 250); with epd_panel.c: " both " (limit 542); static RAM: " ram; \
		      exit NR != 4 || code[2] > 250 || both > 542 || ram > 0 }'
