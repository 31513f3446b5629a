# `make` builds build/lutc and installs nothing. docs/development.md lists the other targets.

SETUP_GOALS := $(filter setup setup-%,$(MAKECMDGOALS))
LATER_GOALS := $(filter-out $(SETUP_GOALS),$(MAKECMDGOALS))

ifeq ($(SETUP_GOALS),)
include mk/build.mk $(filter-out mk/build.mk,$(sort $(wildcard mk/*.mk)))
else
# The rules ask pkg-config about what `setup` installs, so later goals run in a second make.
.PHONY: $(MAKECMDGOALS) setup-then-later
$(MAKECMDGOALS): setup-then-later
	@:
setup-then-later:
	@sh tools/packages.sh install build test $(patsubst setup-%,%,$(filter-out setup,$(SETUP_GOALS)))
	$(if $(LATER_GOALS),@$(MAKE) --no-print-directory $(LATER_GOALS))
endif
