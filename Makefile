CARGO ?= cargo
PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
BUILD ?= $(or $(CARGO_TARGET_DIR),target)/release
export PREFIX LIBDIR DESTDIR BUILD

.PHONY: all test header firmware bench install uninstall

all:
	$(CARGO) build --release --workspace

# The second run is of the engine as firmware gets it, without the `fast` feature.
test: all
	$(CARGO) test --features capi
	$(CARGO) test --no-default-features --lib --test engine --test image
	c-tests/run

header:
	SHORTLEX_HEADER=include/shortlex.h $(CARGO) check --features header,capi

firmware: all
	firmware/run

bench: all
	benches/run

# Builds only what is missing, so that `sudo make install` after `make` needs no cargo.
install: $(if $(and $(wildcard $(BUILD)/libshortlex.a),$(wildcard $(BUILD)/shortlex)),,all)
	packaging/install

uninstall:
	packaging/uninstall
