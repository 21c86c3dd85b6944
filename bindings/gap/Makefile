# Builds the kernel module and the help. GAPPATH is the folder that holds GAP's sysinfo.gap.
GAPPATH ?= /usr/lib/gap
include $(GAPPATH)/sysinfo.gap

MODULE := bin/$(GAParch)/icm.so
WARNINGS := -Wall -Wextra -Werror
# Without icm.pc these are empty, and the search paths of the compiler and the loader apply.
ICM_CFLAGS := $(shell pkg-config --cflags icm 2>/dev/null)
ICM_LIBDIR := $(shell pkg-config --variable=libdir icm 2>/dev/null)
RUNPATH := $(ICM_LIBDIR:%=-Wl,-rpath,%)
# sysinfo.gap quotes its values for the shell. GAP's headers are not held to our warnings.
unquote = $(subst ",,$(1))
GAP_FLAGS := $(patsubst -I%,-isystem %,$(call unquote,$(GAP_CPPFLAGS) $(GAP_CFLAGS) $(GAC_CFLAGS)))

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(MODULE) doc/manual.six

$(MODULE): $(wildcard src/*) Makefile
	mkdir -p $(@D)
	$(CC) $(GAP_FLAGS) $(ICM_CFLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(filter %.c,$^) -o $@ \
	  $(call unquote,$(GAC_LDFLAGS)) $(RUNPATH) $(LDFLAGS) -ldl

doc/manual.six: $(wildcard doc/*.xml) makedoc.g
	$(GAP) -A -q --quitonbreak makedoc.g </dev/null

clean:
	rm -rf bin $(filter-out %.xml,$(wildcard doc/*))
