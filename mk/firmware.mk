# What needs cross compilers: `make setup-firmware test-firmware`.
.PHONY: test-firmware size

$(BUILD)/tests/board: $(BUILD)/obj/tests/firmware/board.o $(CORE)
	@mkdir -p $(@D)
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARY_LINKS) -lsimavr -lelf -o $@

test-firmware: size $(LUTC) $(BUILD)/tests/board
	LUTC_BOARD=$(abspath $(BUILD))/tests/board $(PYTEST) tests/firmware

$(BUILD)/size/size_waveform.h: waveforms/full.lua $(LUTC)
	@mkdir -p $(@D)
	$(LUTC) $< --panel waveshare-2in9-v2  -o $@ && touch $@

$(BUILD)/size/size.elf: bench/size.c runtime/epd_lut.c runtime/epd_panel.c $(wildcard runtime/*.h) \
		$(BUILD)/size/size_waveform.h
	arm-none-eabi-gcc -Os -mcpu=cortex-m0plus -mthumb -ffunction-sections -fdata-sections -nostdlib \
		-Wl,--gc-sections,-e,show -Iruntime -I$(@D) $(filter %.c,$^) -o $@

size: $(BUILD)/size/size.elf
	@sh bench/size.sh $<
