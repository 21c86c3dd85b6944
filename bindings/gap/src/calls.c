// One call from GAP: its arguments, its outputs, and the functions that it can name.

#include "module.h"

#include <string.h>

enum { MOST_OUTPUTS = 2 };

typedef struct {
    const char *kind;
    union {
        void *pointer;
        bool truth;
        size_t size;
    };
} Output;

typedef struct {
    Obj arguments, temporaries;
    Output outputs[MOST_OUTPUTS];
} Call;

static Output *output(Call *call, int position, const char *kind)
{
    call->outputs[position - 1].kind = kind;
    return &call->outputs[position - 1];
}

static Obj gap_value(Obj owner, Output value)
{
    if (!strcmp(value.kind, "truth"))
        return value.truth ? True : False;
    if (!strcmp(value.kind, "size"))
        return ObjInt_UInt(value.size);
    if (!value.pointer)
        return Fail;
    if (!strcmp(value.kind, "string"))
        return MakeString(temporary(owner, value.kind, value.pointer));
    if (!strcmp(value.kind, "integer"))
        return gap_integer(owner, temporary(owner, value.kind, value.pointer));
    if (!strcmp(value.kind, "matrix"))
        return gap_matrix(owner, temporary(owner, value.kind, value.pointer));
    return new_handle(value.kind, value.pointer);
}

// GAP's handler has arranged for "user interrupt" at the next statement, so stopping is all that is left.
static bool keep_going(void *data, const char *stage, uint64_t done)
{
    (void)data, (void)stage, (void)done;
    return !HaveInterrupt();
}

// The words of functions.h. C evaluates arguments in any order, so each states its position.
#define ARGUMENT(n) ELM_LIST(call->arguments, n)
#define IN(n, kind) ((icm_##kind *)handle_pointer(ARGUMENT(n), #kind))
#define IN_OR_NULL(n, kind) (ARGUMENT(n) == Fail ? NULL : IN(n, kind))
#define OPTIONS IN(LEN_LIST(call->arguments), options)
#define TEXT(n) c_text(call->temporaries, ARGUMENT(n))
#define INTEGER(n) c_integer(call->temporaries, ARGUMENT(n))
#define MATRIX(n) c_matrix(call->temporaries, ARGUMENT(n))
#define SIZE(n) UInt_ObjInt(ARGUMENT(n))
#define GROUP(n) (TRUTH(n) ? ICM_SL : ICM_GL)
#define TRUTH(n) (ARGUMENT(n) == True)
#define REAL(n) VAL_MACFLOAT(ARGUMENT(n))
#define OUT(n, kind) ((icm_##kind **)&output(call, n, #kind)->pointer)
#define OUT_TEXT ((char **)&output(call, 1, "string")->pointer)
#define OUT_TRUTH (&output(call, 1, "truth")->truth)
#define OUT_SIZE (&output(call, 1, "size")->size)

// An array, for a list whose members `convert` turns into pointers to `type`.
#define POINTERS(n, type, convert)                                                  \
    ({                                                                              \
        Int count = LEN_LIST(ARGUMENT(n));                                          \
        const type **array = scratch(call->temporaries, count, sizeof *array);      \
        for (Int i = 0; i < count; i++)                                             \
            array[i] = convert(call->temporaries, ELM_LIST(ARGUMENT(n), i + 1));    \
        array;                                                                      \
    })
#define COUNT(n) LEN_LIST(ARGUMENT(n))
#define ARRAY(n, type, convert) POINTERS(n, type, convert), COUNT(n)
#define BORROW_ELEMENT(owner, handle) handle_pointer(handle, "element")

static icm_status dispatch(const char *name, Call *call)
{
#define FUNCTION(function, ...)       \
    if (!strcmp(name, #function))     \
        return LIBRARY(function)(__VA_ARGS__);
#include "functions.h"
    ErrorQuit("icm: the kernel module has no function %s; run `make` again", (Int)name, 0);
}

Obj call_library(Obj name, Obj arguments)
{
    Call call = {.arguments = arguments, .temporaries = NEW_PLIST(T_PLIST, 0)};
    icm_status status = dispatch(c_text(call.temporaries, name), &call);
    Obj result = NewPlistFromArgs(INTOBJ_INT(status));
    if (status != ICM_OK)
        AddPlist(result, MakeString(LIBRARY(last_error)()));
    for (int i = 0; status == ICM_OK && i < MOST_OUTPUTS && call.outputs[i].kind; i++)
        AddPlist(result, gap_value(call.temporaries, call.outputs[i]));
    release_all(call.temporaries);
    return result;
}
