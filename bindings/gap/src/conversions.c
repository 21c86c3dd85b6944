// GAP's values, to the library and back. One of the wrong type, or that does not fit its C type, is an error.

#include "module.h"

#include <limits.h>
#include <string.h>

static void require(bool condition, const char *expected)
{
    if (!condition)
        ErrorQuit("icm: bad input: expected %s", (Int)expected, 0);
}

static void check(icm_status status)
{
    if (status != ICM_OK)
        ErrorQuit("icm: %g", (Int)MakeString(LIBRARY(last_error)()), 0);
}

bool c_truth(Obj truth)
{
    require(truth == True || truth == False, "true or false");
    return truth == True;
}

static bool is_between(Obj value, Obj least, Obj greatest)
{
    return IS_INT(value) && !LT(value, least) && !LT(greatest, value);
}

size_t c_size(Obj integer)
{
    require(is_between(integer, INTOBJ_INT(0), ObjInt_UInt(SIZE_MAX)), "an integer that fits size_t");
    return UInt_ObjInt(integer);
}

int64_t c_word(Obj integer)
{
    require(is_between(integer, ObjInt_Int8(INT64_MIN), ObjInt_Int8(INT64_MAX)), "an integer that fits int64_t");
    return Int8_ObjInt(integer);
}

double c_real(Obj real)
{
    require(TNUM_OBJ(real) == T_MACFLOAT, "a machine float");
    return VAL_MACFLOAT(real);
}

size_t c_count(Obj list)
{
    require(IS_SMALL_LIST(list) && IS_DENSE_LIST(list), "a list without holes");
    return LEN_LIST(list);
}

size_t c_common_count(Obj first, Obj second)
{
    require(c_count(first) == c_count(second), "lists of one length");
    return c_count(first);
}

// A copy, since the next allocation may move the string.
const char *c_text(Obj owner, Obj string)
{
    require(IsStringConv(string), "a string");
    size_t length = GET_LEN_STRING(string);
    require(strlen(CONST_CSTR_STRING(string)) == length, "a string without NUL");
    char *text = scratch(owner, length, 1);
    return memcpy(text, CONST_CSTR_STRING(string), length);
}

const icm_integer *c_integer(Obj owner, Obj integer)
{
    require(IS_INT(integer), "an integer");
    icm_integer *result;
    if (IS_INTOBJ(integer)) {
        check(LIBRARY(integer_from_int64)(INT_INTOBJ(integer), &result));
    } else {
        size_t length = SIZE_INT(integer) * sizeof(UInt);
        uint8_t *bytes = scratch(owner, length, 1);
        for (size_t i = 0; i < length; i++)
            bytes[i] = CONST_ADDR_INT(integer)[i / sizeof(UInt)] >> 8 * (i % sizeof(UInt));
        check(LIBRARY(integer_from_bytes)(IS_NEG_INT(integer), bytes, length, &result));
    }
    return temporary(owner, "integer", result);
}

Obj gap_integer(Obj owner, const icm_integer *integer)
{
    size_t length;
    check(LIBRARY(integer_byte_length)(integer, &length));
    // GAP counts the words of an integer in an `int`.
    if (length / sizeof(UInt) >= INT_MAX)
        ErrorQuit("icm: limit reached: an integer is too large for GAP", 0, 0);
    bool negative;
    uint8_t *bytes = scratch(owner, length, 1);
    check(LIBRARY(integer_to_bytes)(integer, &negative, bytes, length));
    int size = (length + sizeof(UInt) - 1) / sizeof(UInt);
    UInt *limbs = scratch(owner, size, sizeof(UInt));
    for (size_t i = 0; i < length; i++)
        limbs[i / sizeof(UInt)] |= (UInt)bytes[i] << 8 * (i % sizeof(UInt));
    return MakeObjInt(limbs, negative ? -size : size);
}

static size_t dense_length(Obj list)
{
    require(IS_SMALL_LIST(list) && IS_DENSE_LIST(list), "a matrix");
    return LEN_LIST(list);
}

const icm_matrix *c_matrix(Obj owner, Obj rows)
{
    size_t height = dense_length(rows), width = height ? dense_length(ELM_LIST(rows, 1)) : 0;
    const icm_integer **entries = scratch(owner, height, (width + 1) * sizeof *entries);
    for (size_t i = 0; i < height; i++) {
        Obj row = ELM_LIST(rows, i + 1);
        require(dense_length(row) == width, "rows of one length");
        for (size_t j = 0; j < width; j++)
            entries[i * width + j] = c_integer(owner, ELM_LIST(row, j + 1));
    }
    icm_matrix *result;
    check(LIBRARY(matrix_from_integers)(height, width, entries, &result));
    return temporary(owner, "matrix", result);
}

Obj gap_matrix(Obj owner, const icm_matrix *matrix)
{
    size_t height, width;
    check(LIBRARY(matrix_shape)(matrix, &height, &width));
    Obj rows = NewEmptyPlist();
    for (size_t i = 0; i < height; i++) {
        Obj row = NewEmptyPlist();
        for (size_t j = 0; j < width; j++) {
            icm_integer *entry;
            check(LIBRARY(matrix_entry)(matrix, i, j, &entry));
            AddPlist(row, gap_integer(owner, temporary(owner, "integer", entry)));
        }
        AddPlist(rows, row);
    }
    return rows;
}
