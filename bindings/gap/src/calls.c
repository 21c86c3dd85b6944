// One call from GAP: its arguments, its outputs, and the functions that it can name.
//
// functions.h is generated, and has a line for each function. The macros here give its words their meaning.
// Each checks its argument, so that a wrong one is a GAP error and not a crash.

#include "module.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_OUTPUTS = 3 };

typedef struct {
    // NULL if the output is not wanted.
    const char *kind;
    union {
        void *pointer;
        bool truth;
        size_t size;
        int64_t word;
        icm_obstruction obstruction;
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
    if (!strcmp(value.kind, "word"))
        return ObjInt_Int8(value.word);
    if (!strcmp(value.kind, "obstruction"))
        return INTOBJ_INT(value.obstruction);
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

// The inputs. C evaluates arguments in any order, so each states its position.
#define ARGUMENT(n) ELM_LIST(call->arguments, n)
#define IN(n, kind) ((icm_##kind *)handle_pointer(ARGUMENT(n), #kind))
#define OPTIONS IN(LEN_LIST(call->arguments), options)
#define TEXT(n) c_text(call->temporaries, ARGUMENT(n))
#define INTEGER(n) c_integer(call->temporaries, ARGUMENT(n))
#define MATRIX(n) c_matrix(call->temporaries, ARGUMENT(n))
#define SIZE(n) c_size(ARGUMENT(n))
#define WORD(n) c_word(ARGUMENT(n))
#define TRUTH(n) c_truth(ARGUMENT(n))
#define GROUP(n) (TRUTH(n) ? ICM_SL : ICM_GL)
#define REAL(n) c_real(ARGUMENT(n))
#define UNLESS_FAIL(n, input) (ARGUMENT(n) == Fail ? NULL : input)

// An array of pointers to `type`. The expression `pointer` makes each from a `member` of the list.
#define ARRAY(n, type, pointer)                                                \
    ({                                                                         \
        size_t count = COUNT(n);                                               \
        const type **array = scratch(call->temporaries, count, sizeof *array); \
        for (size_t i = 0; i < count; i++) {                                   \
            Obj member = ELM_LIST(ARGUMENT(n), i + 1);                         \
            array[i] = pointer;                                                \
        }                                                                      \
        array;                                                                 \
    })
#define TEXTS(n) ARRAY(n, char, c_text(call->temporaries, member))
#define MATRICES(n) ARRAY(n, icm_matrix, c_matrix(call->temporaries, member))
#define HANDLES(n, kind) ARRAY(n, icm_##kind, handle_pointer(member, #kind))
#define COUNT(n) c_count(ARGUMENT(n))
#define COMMON_COUNT(first, second) c_common_count(ARGUMENT(first), ARGUMENT(second))

// The outputs, which are numbered apart from the inputs.
#define OUTPUT(n, kind)                                          \
    ({                                                           \
        _Static_assert(n <= MOST_OUTPUTS, "raise MOST_OUTPUTS"); \
        output(call, n, kind);                                   \
    })
#define OUT(n, kind) ((icm_##kind **)&OUTPUT(n, #kind)->pointer)
#define OUT_TEXT(n) ((char **)&OUTPUT(n, "string")->pointer)
#define OUT_TRUTH(n) (&OUTPUT(n, "truth")->truth)
#define OUT_SIZE(n) (&OUTPUT(n, "size")->size)
#define OUT_WORD(n) (&OUTPUT(n, "word")->word)
#define OUT_OBSTRUCTION(n) (&OUTPUT(n, "obstruction")->obstruction)
#define IF_WANTED(n, address) (TRUTH(n) ? address : NULL)

// The compiler checks each of these against icm.h.
#define FUNCTION(name, argument_count, ...) \
    static icm_status invoke_##name(Call *call) { return LIBRARY(name)(__VA_ARGS__); }
#include "functions.h"
#undef FUNCTION

typedef struct {
    const char *name;
    size_t argument_count;
    icm_status (*invoke)(Call *);
} Function;

static const Function functions[] = {
#define FUNCTION(name, argument_count, ...) {#name, argument_count, invoke_##name},
#include "functions.h"
#undef FUNCTION
};

static int compare_names(const void *name, const void *function)
{
    return strcmp(name, ((const Function *)function)->name);
}

static icm_status dispatch(const char *name, Call *call)
{
    const Function *function = bsearch(name, functions, ARRAY_SIZE(functions), sizeof *functions, compare_names);
    if (!function)
        ErrorQuit("icm: the kernel module has no function %s; run `make` again", (Int)name, 0);
    if (c_count(call->arguments) != function->argument_count)
        ErrorQuit("icm: bad input: %s takes %d argument(s)", (Int)function->name, function->argument_count);
    return function->invoke(call);
}

Obj call_library(Obj name, Obj arguments)
{
    Call call = {.arguments = arguments, .temporaries = NEW_PLIST(T_PLIST, 0)};
    icm_status status = dispatch(c_text(call.temporaries, name), &call);
    Obj result = NewPlistFromArgs(INTOBJ_INT(status));
    if (status != ICM_OK)
        AddPlist(result, MakeString(LIBRARY(last_error)()));
    for (int i = 0; status == ICM_OK && i < MOST_OUTPUTS; i++)
        if (call.outputs[i].kind)
            AddPlist(result, gap_value(call.temporaries, call.outputs[i]));
    release_all(call.temporaries);
    return result;
}
