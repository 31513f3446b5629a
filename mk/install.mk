# `make install`, `make uninstall` and `make deb`.
.PHONY: install uninstall deb test-packages

PREFIX ?= /usr/local
ROOT = $(DESTDIR)$(PREFIX)

RUNTIME_FILES := $(wildcard runtime/*.* runtime/cmake/* runtime/ports/* runtime/examples/*/*.*)
# Each entry is FROM:TO, with TO under the prefix.
DATA := $(BUILD)/lutc.1:share/man/man1/lutc.1 \
	packaging/completion.bash:share/bash-completion/completions/lutc \
	runtime/cmake/lutc-config.cmake:share/cmake/lutc/lutc-config.cmake \
	$(foreach file,$(wildcard lutc/device/*.xsd),$(file):share/lutc/$(notdir $(file))) \
	$(foreach file,$(RUNTIME_FILES) $(wildcard lua/*.lua lua/lutc/*),$(file):share/lutc/$(file)) \
	$(foreach file,README.md LICENSE $(wildcard docs/*.*),$(file):share/doc/lutc/$(file))

$(BUILD)/lutc.1: packaging/manpage.sh $(LUTC)
	sh $< $(LUTC) > $@

install: $(LUTC) $(BUILD)/lutc.1
	install -d "$(ROOT)/bin"
	install -m 755 $(LUTC) "$(ROOT)/bin/lutc"
	@for entry in $(DATA); do to="$(ROOT)/$${entry#*:}"; \
		install -d "$${to%/*}" && install -m 644 "$${entry%%:*}" "$$to" || exit; done

# Files that someone else put in lutc's folders stay.
uninstall:
	rm -f "$(ROOT)/bin/lutc"
	@for entry in $(DATA); do rm -f "$(ROOT)/$${entry#*:}" || exit; done
	@for folder in lutc doc/lutc cmake/lutc; do [ ! -d "$(ROOT)/share/$$folder" ] || \
		find "$(ROOT)/share/$$folder" -depth -type d -empty -delete || exit; done

deb: $(LUTC)
	rm -rf $(BUILD)/deb
	$(MAKE) install DESTDIR=$(BUILD)/deb/root PREFIX=/usr
	$(CC) bench/empty.c $(LIBRARY_FLAGS) -Wl,--no-as-needed $(shell $(PKG_CONFIG) --libs $(LIBRARIES)) \
		-o $(BUILD)/deb/all_libraries
	sh packaging/deb.sh $(BUILD)/deb

# The clone is of the last commit, so uncommitted changes are not in it.
test-packages: deb
	LUTC_DEB=$$(ls -t $(abspath $(BUILD))/lutc_*.deb | head -1) $(PYTEST) tests/packages
