PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
CARGO ?= cargo
RELEASE := $(or $(CARGO_TARGET_DIR),target)/release
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# Releases only ever add to the C ABI, so this number, which build.rs also has, stays.
SONAME := libicm.so.0

.PHONY: all deps build run install header test

all: build

deps:
	@scripts/install-packages build-essential m4 libpari-dev

build: deps
	$(CARGO) build --release --locked

run: build
	$(RELEASE)/icm monoid "x^3 + 31x^2 + 43x + 77"

install: build
	install -D -m 755 $(RELEASE)/icm -t "$(DESTDIR)$(PREFIX)/bin"
	install -D -m 644 include/* -t "$(DESTDIR)$(PREFIX)/include"
	install -D -m 755 $(RELEASE)/libicm.so "$(DESTDIR)$(LIBDIR)/libicm.so.$(VERSION)"
	ln -sf libicm.so.$(VERSION) "$(DESTDIR)$(LIBDIR)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(LIBDIR)/libicm.so"
	install -m 644 $(RELEASE)/libicm.a "$(DESTDIR)$(LIBDIR)"
	install -d "$(DESTDIR)$(LIBDIR)/pkgconfig"
	sed -e 's|@PREFIX@|$(PREFIX)|' -e 's|@LIBDIR@|$(LIBDIR)|' -e 's|@VERSION@|$(VERSION)|' packaging/icm.pc.in >"$(DESTDIR)$(LIBDIR)/pkgconfig/icm.pc"

header: deps
	ICM_REWRITE_HEADER=1 $(CARGO) test --test header

test: deps
	$(CARGO) test --locked
