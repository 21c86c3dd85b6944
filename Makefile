PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
CARGO ?= cargo
TARGET := $(or $(CARGO_TARGET_DIR),target)
RELEASE := $(TARGET)/release
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Releases only ever add to the C ABI, so this number, which build.rs also has, stays.
SONAME := libicm.so.0
# What `make dist` builds for: x86_64 or aarch64.
PROCESSOR := $(shell uname -m)
# How long `make soak` runs.
SECONDS ?= 1800

# Where the tests install the library.
STAGE := $(abspath $(TARGET)/stage)

ifdef PARI_PREFIX
CARGO_WITH_PARI := $(CARGO)
else
# A folder of its own keeps this build and that of a plain `cargo` from outdating each other.
PRIVATE := $(TARGET)/private
CARGO_WITH_PARI := pari=$$(scripts/build-pari) && export ICM_PRIVATE_PARI="$$pari" && \
	CARGO_TARGET_DIR="$(PRIVATE)" $(CARGO)
endif

.PHONY: all deps build run install install-files dist packages stage header test test-bindings \
	test-system-pari test-aarch64 lint bench compare soak

all: build

# With the system's PARI, which a plain `cargo build` needs.
deps:
	@scripts/install-packages build-essential m4 $(if $(PARI_PREFIX),,libgmp-dev libpari-dev)

build:
	@scripts/install-packages build-essential m4 $(if $(PARI_PREFIX),,libgmp-dev)
	$(CARGO_WITH_PARI) build --release --locked $(CARGO_FLAGS)
ifdef PRIVATE
	@mkdir -p "$(RELEASE)"
	ln -f $(foreach file,icm libicm.so libicm.a,"$(PRIVATE)/$(CARGO_BUILD_TARGET:%=%/)release/$(file)") "$(RELEASE)"
endif

run: build
	$(RELEASE)/icm monoid "x^3 - 80"

install: build
	$(MAKE) --no-print-directory install-files

# Copies what $(RELEASE) holds and builds nothing, so it needs no Rust under sudo.
install-files: FILL = sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR)|' -e 's|@VERSION@|$(VERSION)|' \
	-e "s|@LIBDIR_TO_PREFIX@|$$(realpath -ms --relative-to="$(LIBDIR)" "$(PREFIX)")|" \
	-e "s|@PARI_FLAGS@|$$(packaging/pari-flags "$(RELEASE)/libicm.so")|"
install-files:
	install -D -m 755 "$(RELEASE)/icm" -t "$(DESTDIR)$(PREFIX)/bin"
	install -D -m 644 include/*.h include/icm.hpp -t "$(DESTDIR)$(PREFIX)/include"
	install -D -m 644 include/icm/*.hpp -t "$(DESTDIR)$(PREFIX)/include/icm"
	install -D -m 755 "$(RELEASE)/libicm.so" "$(DESTDIR)$(LIBDIR)/libicm.so.$(VERSION)"
	ln -sf libicm.so.$(VERSION) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libicm.so"
	packaging/seal-archive "$(RELEASE)/libicm.a" "$(DESTDIR)$(LIBDIR)/libicm.a"
	for file in pkgconfig/icm.pc cmake/icm/icm-config.cmake cmake/icm/icm-config-version.cmake; do \
		$(FILL) "packaging/$${file##*/}.in" | install -D -m 644 /dev/stdin "$(DESTDIR)$(LIBDIR)/$$file" || exit; \
	done

# With a compiler of its own, so in a folder of its own.
dist:
	@scripts/install-packages python3
	CARGO_TARGET_DIR="$(TARGET)/$(PROCESSOR)" packaging/with-toolchain $(PROCESSOR) \
		$(MAKE) --no-print-directory packages DIST="$(TARGET)/dist"

packages: stage
	packaging/make-dist "$(STAGE)" "$(DIST)" $(PROCESSOR)

# Rewrites icm.h, the manifest of the ABI, the prototypes of the bindings, and each copy of the version.
header: deps
	ICM_REWRITE_HEADER=1 $(CARGO) test --test header

stage:
	rm -rf "$(STAGE)"
	$(MAKE) --no-print-directory install PREFIX="$(STAGE)" LIBDIR="$(STAGE)/lib" DESTDIR=

test: stage
	$(CARGO_WITH_PARI) test --locked
	tests/c/run "$(STAGE)"
	@scripts/install-packages pari-gp python3
	tests/reference/witnesses.py "$(STAGE)/bin/icm"
	tests/reference/test_compare.py
	tests/reference/compare.py "$(STAGE)/bin/icm" --seed 1 --rounds 1
	tests/reference/test_cliffs.py "$(STAGE)/bin/icm"
	tests/reference/cliffs.py "$(STAGE)/bin/icm" --seed 1 --rounds 1

test-bindings: dist
	scripts/test-dist "$(TARGET)/dist"

test-aarch64:
	$(MAKE) --no-print-directory dist PROCESSOR=aarch64
	CARGO_TARGET_DIR="$(TARGET)/aarch64/private" packaging/with-toolchain aarch64 scripts/test-emulated "$(TARGET)/dist"

# In the folder of `make test`, where the dependencies are compiled already.
test-system-pari: deps
	CARGO_TARGET_DIR="$(or $(PRIVATE),$(TARGET))" scripts/test-system-pari

lint: deps
	@scripts/install-packages shellcheck python3
	$(CARGO) fmt --check --all
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --no-deps
	for kind in -U -D; do \
		$(CC) -fsyntax-only -Wall -Wextra -Werror $(PARI_PREFIX:%=-isystem %/include) $${kind}ICM_PRIVATE_PARI \
			src/pari/shim/*.c || exit; \
	done
	git grep -lE '^#!.*[ /](ba)?sh$$' -- ':!*.md' | xargs shellcheck --external-sources
	bindings/sage/lint

bench: stage
	@scripts/install-packages pari-gp time
	$(CARGO_WITH_PARI) bench --locked --bench table
	benches/small_calls/run "$(STAGE)"
	$(CARGO_WITH_PARI) bench --locked --bench library

compare: build
	@scripts/install-packages pari-gp python3
	tests/reference/compare.py $(RELEASE)/icm

soak: build
	scripts/soak $(SECONDS)
