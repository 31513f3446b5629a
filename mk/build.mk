# The compiler.
BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wundef \
	-Wcast-qual -Wwrite-strings -Wvla -Wformat-security $(if $(WERROR),-Werror)
LUA := $(firstword $(foreach name,lua5.4 lua-5.4 lua54,$(shell $(PKG_CONFIG) --exists $(name) 2>/dev/null && echo $(name))) lua5.4)
LINKED := $(LUA) libxml-2.0
# MACRO:PACKAGE:NAME for each library that is loaded only when it is used.
ON_DEMAND := JSON_LIBRARY:libcjson:cjson PNG_LIBRARY:libpng:png SERIAL_LIBRARY:libserialport:serialport \
	JPEG_LIBRARY:libturbojpeg:turbojpeg BMP_LIBRARY:stb:stb EXIF_LIBRARY:libexif:exif \
	HTTP_LIBRARY:libmicrohttpd:microhttpd
part = $(word $(2),$(subst :, ,$(1)))
library_name = $(shell sh tools/library_name.sh $(call part,$(1),2) $(call part,$(1),3) 2>/dev/null)
LIBRARIES := $(LINKED) $(foreach entry,$(ON_DEMAND),$(call part,$(entry),2))
LIBRARY_FLAGS := $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags $(LIBRARIES) 2>/dev/null))
LIBRARY_NAMES := $(foreach entry,$(ON_DEMAND),-D$(call part,$(entry),1)='"$(call library_name,$(entry))"')
LIBRARY_LINKS := $(shell $(PKG_CONFIG) --libs $(LINKED) 2>/dev/null) -lm -ldl
# Fused multiply-add would make rounding, and so the output, depend on the processor.
LANGUAGE := -std=c11 -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE -ffp-contract=off -Ilutc -Iruntime $(LIBRARY_FLAGS) $(LIBRARY_NAMES)
COMPILE = $(CC) $(LANGUAGE) $(WARNINGS) $(CPPFLAGS) $(CFLAGS)

SOURCES := $(sort $(wildcard lutc/*/*.c lutc/*/*/*.c)) runtime/epd_lut.c runtime/epd_panel.c \
	runtime/examples/Bridge/bridge_frame.c
ifeq ($(shell uname -s),Linux)
SOURCES += $(wildcard runtime/ports/epd_linux.c)
endif
EMBEDDED := $(sort $(wildcard lutc/device/*.xsd lutc/device/*/*.xml lua/lutc/*.lua waveforms/*.lua lutc/view/*.css \
	lutc/edit/page/*.html lutc/edit/page/*.css lutc/edit/page/*.js python/*.py python/lutc_log/*.py python/lutc_log/modules/*.py))
# The code editor of lutc edit is built in from CodeMirror 5, as its package installs it.
CODEMIRROR ?= /usr/share/javascript/codemirror
CODEMIRROR_FILES := $(wildcard $(addprefix $(CODEMIRROR)/,lib/codemirror.js lib/codemirror.css mode/lua/lua.js \
	addon/edit/matchbrackets.js))
export CODEMIRROR
OBJECTS := $(SOURCES:%.c=$(BUILD)/obj/%.o) $(BUILD)/obj/embedded.o
CORE := $(filter-out $(BUILD)/obj/lutc/cli/%,$(OBJECTS))
LUTC := $(BUILD)/lutc

.PHONY: all libraries demo generated clean
.DELETE_ON_ERROR:
.SECONDARY:

all: $(LUTC)

$(LUTC): $(OBJECTS)
	@echo "  LD $@"
	@$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARY_LINKS) -o $@

$(BUILD)/obj/%.o: %.c | libraries
	@mkdir -p $(@D)
	@echo "  CC $<"
	@$(COMPILE) $(if $(filter tests/%,$<),$(TEST_FLAGS)) -MMD -MP -c $< -o $@

$(BUILD)/obj/embedded.o: tools/embed.sh $(EMBEDDED) $(CODEMIRROR_FILES) $(sort $(dir $(EMBEDDED))) | libraries
	@mkdir -p $(@D)
	@sh tools/embed.sh $(EMBEDDED) $(CODEMIRROR_FILES) > $(@:.o=.c)
	@$(COMPILE) -c $(@:.o=.c) -o $@

libraries:
	@sh tools/packages.sh check build

demo: $(LUTC)
	cd waveforms && $(abspath $(LUTC)) ghost_reduce.lua -o $(abspath $(BUILD))/lut.h
	$(LUTC) sim waveforms/ghost_reduce.lua
	@echo "The header is $(BUILD)/lut.h"

generated: $(LUTC)
	$(foreach script,$(wildcard waveforms/*.lua),$(LUTC) $(script) -o generated/$(basename $(notdir $(script))).h &&) true

clean:
	rm -rf $(BUILD)

-include $(OBJECTS:.o=.d)
