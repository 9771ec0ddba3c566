CARGO ?= cargo
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
BUILD ?= $(or $(CARGO_TARGET_DIR),target)/release
export PREFIX LIBDIR DESTDIR BUILD

.PHONY: all test header firmware playground bench dist install uninstall

all:
	$(CARGO) build --release

# The second run is of the engine as firmware gets it, without the `fast` feature.
test: all
	$(CARGO) test -p shortlex --features capi
	$(CARGO) test -p shortlex --no-default-features --lib --test engine --test image
	c-tests/run

header:
	SHORTLEX_HEADER=include/shortlex.h $(CARGO) check -p shortlex --features header,capi

firmware: all
	firmware/run

# It needs Node, and serves the page until it is stopped.
playground:
	cd bindings/js && npm ci && node playground/build.mjs --serve $(PORT)

bench: all
	benches/run

# A folder to vendor, for TARGET or else for the host.
dist:
	TARGET='$(TARGET)' FEATURES='$(FEATURES)' DIST='$(DIST)' packaging/dist

# Builds only what is missing, so that `sudo make install` after `make` needs no cargo.
install: $(if $(and $(wildcard $(BUILD)/libshortlex.a),$(wildcard $(BUILD)/shortlex)),,all)
	packaging/install

uninstall:
	packaging/uninstall
