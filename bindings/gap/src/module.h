// What the files of the kernel module share.
//
// A GAP error leaves C by `longjmp`. So whatever is allocated goes into a handle at once, and the
// collector frees what an error leaves behind.

#ifndef ICM_GAP_MODULE_H
#define ICM_GAP_MODULE_H

#include <gap_all.h>
#include <icm.h>

// library.c

void open_library(void);
void *entry_point(const char *name);

// The function icm_<name>, with the type that the header gives it.
#define LIBRARY(name) ((__typeof__(icm_##name) *)entry_point("icm_" #name))

// handles.c

void register_handles(void);
// Takes over an icm_<kind>, or with the kind "string" a string of the library.
Obj new_handle(const char *kind, void *pointer);
void *handle_pointer(Obj handle, const char *kind);
// Zeroed memory that does not move. It lives as long as the plain list `owner`.
void *scratch(Obj owner, size_t count, size_t size);
// As `new_handle`, for an object that lives as long as the plain list `owner`.
void *temporary(Obj owner, const char *kind, void *pointer);
// Frees what `owner` holds, ahead of the collector.
void release_all(Obj owner);
UInt live_handles(void);

// conversions.c. What they allocate belongs to `owner`.

bool c_truth(Obj truth);
size_t c_size(Obj integer);
int64_t c_word(Obj integer);
double c_real(Obj real);
size_t c_count(Obj list);
// The length of two lists that share one count in C.
size_t c_common_count(Obj first, Obj second);
const char *c_text(Obj owner, Obj string);
const icm_integer *c_integer(Obj owner, Obj integer);
const icm_matrix *c_matrix(Obj owner, Obj rows);
Obj gap_integer(Obj owner, const icm_integer *integer);
Obj gap_matrix(Obj owner, const icm_matrix *matrix);

// calls.c

// Gives [ICM_OK, outputs...] or [status, message]. A NULL output is `fail`.
Obj call_library(Obj name, Obj arguments);

#endif
