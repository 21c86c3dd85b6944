PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
CARGO ?= cargo
TARGET := $(or $(CARGO_TARGET_DIR),target)
RELEASE := $(TARGET)/release
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Releases only ever add to the C ABI, so this number, which build.rs also has, stays.
SONAME := libicm.so.0

# Where the tests install the library.
STAGE := $(abspath $(TARGET)/stage)

.PHONY: all deps build run install install-files stage header test test-bindings lint bench compare

all: build

deps:
	@scripts/install-packages build-essential m4 libpari-dev

build: deps
	$(CARGO) build --release --locked

run: build
	$(RELEASE)/icm monoid "x^3 + 31x^2 + 43x + 77"

install: build
	$(MAKE) --no-print-directory install-files

# Copies what $(RELEASE) holds and builds nothing, so it needs no Rust under sudo.
install-files: FILL = sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR)|' -e 's|@VERSION@|$(VERSION)|' \
	-e "s|@LIBDIR_TO_PREFIX@|$$(realpath -ms --relative-to="$(LIBDIR)" "$(PREFIX)")|"
install-files:
	install -D -m 755 "$(RELEASE)/icm" -t "$(DESTDIR)$(PREFIX)/bin"
	install -D -m 644 include/* -t "$(DESTDIR)$(PREFIX)/include"
	install -D -m 755 "$(RELEASE)/libicm.so" "$(DESTDIR)$(LIBDIR)/libicm.so.$(VERSION)"
	ln -sf libicm.so.$(VERSION) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libicm.so"
	packaging/seal-archive "$(RELEASE)/libicm.a" "$(DESTDIR)$(LIBDIR)/libicm.a"
	for file in pkgconfig/icm.pc cmake/icm/icm-config.cmake cmake/icm/icm-config-version.cmake; do \
		$(FILL) "packaging/$${file##*/}.in" | install -D -m 644 /dev/stdin "$(DESTDIR)$(LIBDIR)/$$file" || exit; \
	done

header: deps
	ICM_REWRITE_HEADER=1 $(CARGO) test --test header

stage:
	$(MAKE) --no-print-directory install PREFIX="$(STAGE)" LIBDIR="$(STAGE)/lib" DESTDIR=

test: stage
	$(CARGO) test --locked
	tests/c/run "$(STAGE)"

test-bindings: stage
	bindings/julia/run-tests "$(STAGE)"
	bindings/gap/run-tests "$(STAGE)"
	bindings/sage/run-tests "$(STAGE)"
	scripts/test-crate

lint: deps
	@scripts/install-packages shellcheck python3
	$(CARGO) fmt --check --all
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	RUSTDOCFLAGS="-D warnings" $(CARGO) doc --locked --no-deps
	$(CC) -fsyntax-only -Wall -Wextra -Werror src/pari/shim/*.c
	git grep -lE '^#!.*[ /](ba)?sh$$' -- ':!*.md' | xargs shellcheck --external-sources
	bindings/sage/lint

bench: deps
	@scripts/install-packages pari-gp time
	$(CARGO) bench --locked --bench table
	$(CARGO) bench --locked --bench library

compare: build
	@scripts/install-packages pari-gp python3
	tests/reference/compare.py $(RELEASE)/icm
