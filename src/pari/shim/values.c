/* Nested lists of integers as flat words. Each value starts with 4 * length + kind, and goes on
 * with its words, least significant first, or its items. Mirrored in value.rs.
 * Fractions and factored elements cross as such lists. */
#include "shim.h"

enum kind { POSITIVE, NEGATIVE, LIST };

GEN shim_decode(const ulong **words)
{
    ulong head = *(*words)++;
    long length = head / 4;
    if (head % 4 == LIST) {
        GEN list = cgetg(length + 1, t_VEC);
        for (long i = 1; i <= length; i++) gel(list, i) = shim_decode(words);
        return list;
    }
    if (!length) return gen_0;
    GEN integer = head % 4 == NEGATIVE ? cgetineg(length + 2) : cgetipos(length + 2);
    for (long i = 0; i < length; i++) *int_W(integer, i) = *(*words)++;
    return integer;
}

/* A polynomial is the list of its coefficients, and a matrix that of its columns. */
static long first_item(GEN value)
{
    if (typ(value) != t_POL && !is_matvec_t(typ(value))) pari_err_TYPE("shim_encode", value);
    return typ(value) == t_POL ? 2 : 1;
}

size_t shim_encoded_length(GEN value)
{
    if (typ(value) == t_INT) return lgefint(value) - 1;
    size_t length = 1;
    for (long i = first_item(value); i < lg(value); i++) length += shim_encoded_length(gel(value, i));
    return length;
}

ulong *shim_encode(GEN value, ulong *words)
{
    if (typ(value) == t_INT) {
        long length = lgefint(value) - 2;
        *words++ = 4 * length + (signe(value) < 0 ? NEGATIVE : POSITIVE);
        for (long i = 0; i < length; i++) *words++ = *int_W(value, i);
        return words;
    }
    *words++ = 4 * (lg(value) - first_item(value)) + LIST;
    for (long i = first_item(value); i < lg(value); i++) words = shim_encode(gel(value, i), words);
    return words;
}

GEN shim_fraction(GEN value)
{
    GEN denominator, numerator = Q_remove_denom(value, &denominator);
    return mkvec2(numerator, denominator ? denominator : gen_1);
}

GEN shim_factored(GEN nf, GEN element)
{
    if (typ(element) != t_MAT) element = to_famat_shallow(element, gen_1);
    long length = lg(element) == 1 ? 1 : lgcols(element);
    GEN factors = cgetg(length, t_VEC);
    for (long i = 1; i < length; i++)
        gel(factors, i) = mkvec2(shim_fraction(algtobasis(nf, gcoeff(element, i, 1))), gcoeff(element, i, 2));
    return factors;
}
