# Builds the kernel module and the help for the `gap` on the PATH, or for the one that GAP names.
# GAPPATH, the folder that holds its sysinfo.gap, may be given instead.
GAP ?= gap
ifndef GAPPATH
GAPPATH := $(shell $(GAP) -q --bare --quitonbreak -c 'SetPrintFormattingStatus("*stdout*", false); \
  Print(First(GAPInfo.RootPaths, root -> IsExistingFile(Concatenation(root, "sysinfo.gap"))), "\n");' </dev/null)
endif
ifeq ($(wildcard $(GAPPATH)/sysinfo.gap),)
$(error GAP was not found. Set GAP to its command, or GAPPATH to the folder that holds its sysinfo.gap)
endif
include $(GAPPATH)/sysinfo.gap

MODULE := bin/$(GAParch)/icm.so
WARNINGS := -Wall -Wextra
# In the archive, the package holds the header and the library. Otherwise icm.pc says where they are, or
# the search paths of the compiler and the loader apply.
ICM_CFLAGS := -Isrc $(shell pkg-config --cflags icm 2>/dev/null)
ICM_LIBDIR := $(shell pkg-config --variable=libdir icm 2>/dev/null)
RUNPATH := -Wl,-rpath,'$$ORIGIN/../..' $(ICM_LIBDIR:%=-Wl,-rpath,%)
# sysinfo.gap quotes its values for the shell. GAP's headers are not held to our warnings.
unquote = $(subst ",,$(1))
GAP_FLAGS := $(patsubst -I%,-isystem %,$(call unquote,$(GAP_CPPFLAGS) $(GAP_CFLAGS) $(GAC_CFLAGS)))
# Some builds of GAP export no copy of their inline functions, so a call that is not inlined needs our own.
GAP_FLAGS += -DEXPORT_INLINE='static inline'

.PHONY: all module clean
.DELETE_ON_ERROR:

all: module doc/manual.six

module: $(MODULE)

$(MODULE): $(wildcard src/*) Makefile $(GAPPATH)/sysinfo.gap
	mkdir -p $(@D)
	$(CC) $(GAP_FLAGS) $(ICM_CFLAGS) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(filter %.c,$^) -o $@ \
	  $(call unquote,$(GAC_LDFLAGS)) $(RUNPATH) $(LDFLAGS) -ldl

doc/manual.six: $(wildcard doc/*.xml) makedoc.g
	$(GAP) -A -q --quitonbreak makedoc.g </dev/null

clean:
	rm -rf bin $(filter-out %.xml,$(wildcard doc/*))
