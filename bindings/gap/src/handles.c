// GAP objects that own memory outside GAP's workspace.

#include "module.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *kind;
    void *pointer;
    void (*release)(void *);
} Handle;

enum { FEWEST_BEFORE_COLLECTION = 256 };

static Obj handle_type;
static UInt handle_tnum;
static UInt live, next_collection = FEWEST_BEFORE_COLLECTION;

static Handle *contents(Obj handle) { return (Handle *)ADDR_OBJ(handle); }

static void release(Obj handle)
{
    Handle old = *contents(handle);
    *contents(handle) = (Handle){0};
    if (old.kind) {
        old.release(old.pointer);
        live--;
    }
}

static Obj wrap(Handle value)
{
    // The collector sees only the small bags, and would let large native objects pile up behind them.
    if (live >= next_collection) {
        CollectBags(0, 0);
        next_collection = 2 * live + FEWEST_BEFORE_COLLECTION;
    }
    Obj handle = NewBag(handle_tnum, sizeof value);
    *contents(handle) = value;
    live++;
    return handle;
}

Obj new_handle(const char *kind, void *pointer)
{
    char name[64];
    snprintf(name, sizeof name, "icm_%s_free", kind);
    return wrap((Handle){kind, pointer, entry_point(name)});
}

void *handle_pointer(Obj handle, const char *kind)
{
    if (TNUM_OBJ(handle) == handle_tnum && !contents(handle)->kind)
        ErrorQuit("icm: objects do not survive a saved workspace; compute this one again", 0, 0);
    if (TNUM_OBJ(handle) != handle_tnum || strcmp(contents(handle)->kind, kind))
        ErrorQuit("icm: bad input: expected an object of the kind %s", (Int)kind, 0);
    return contents(handle)->pointer;
}

void *scratch(Obj owner, size_t count, size_t size)
{
    void *memory = calloc(count + 1, size);
    if (!memory)
        ErrorQuit("icm: limit reached: out of memory", 0, 0);
    PushPlist(owner, wrap((Handle){"memory", memory, free}));
    return memory;
}

void *temporary(Obj owner, const char *kind, void *pointer)
{
    PushPlist(owner, new_handle(kind, pointer));
    return pointer;
}

void release_all(Obj owner)
{
    while (LEN_PLIST(owner))
        release(PopPlist(owner));
}

UInt live_handles(void) { return live; }

static Obj type_of(Obj handle)
{
    (void)handle;
    return handle_type;
}

// Only GAP's own collector can save a workspace. Julia's and Boehm's cannot.
#ifdef GAP_ENABLE_SAVELOAD
// A pointer means nothing to another process, so a handle is saved and restored empty.
static void skip(Obj handle) { (void)handle; }
#endif

void register_handles(void)
{
    Int tnum = RegisterPackageTNUM("icm handle", type_of);
    if (tnum < 0)
        Panic("icm: GAP has no room for another type of object");
    handle_tnum = tnum;
    InitCopyGVar("ICM_HandleType", &handle_type);
    InitMarkFuncBags(handle_tnum, MarkNoSubBags);
    InitFreeFuncBag(handle_tnum, release);
    IsMutableObjFuncs[handle_tnum] = AlwaysNo;
    IsCopyableObjFuncs[handle_tnum] = AlwaysNo;
#ifdef GAP_ENABLE_SAVELOAD
    SaveObjFuncs[handle_tnum] = LoadObjFuncs[handle_tnum] = skip;
#endif
}
