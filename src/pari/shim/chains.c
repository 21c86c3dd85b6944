/* Reduced products of powers of ideals, for a run of exponent vectors.
 *
 * Each product is a chain of multiplications, each followed by a reduction. Neighbours in a run differ only
 * in the last steps, so the others are kept. A step may draw random numbers, so the state of the generator
 * is kept with it: a product is then the same in every run that holds it. */
#include "shim.h"

/* The second operand of a step that only reduces. */
enum { NOTHING = 0 };
/* At least the small powers that PARI's widest sliding window computes first. */
enum { WINDOW_STEPS = 130 };

/* Ideals are known by number: the generators, O, and then the result of each step up to `length`. The
 * steps up to `done` are as in the last chain, and have been taken. */
struct chain {
    GEN first, second;
    long length, done;
};

static long plan_step(struct chain *chain, long first, long second)
{
    long step = ++chain->length;
    if (step >= lg(chain->first)) pari_err_BUG("plan_step");
    if (step <= chain->done && (chain->first[step] != first || chain->second[step] != second))
        chain->done = step - 1;
    chain->first[step] = first;
    chain->second[step] = second;
    return step;
}

static GEN plan_product(void *chain, GEN a, GEN b) { return stoi(plan_step(chain, itos(a), itos(b))); }

static GEN plan_square(void *chain, GEN a) { return plan_product(chain, a, a); }

/* The steps are those of PARI's idealpowred and idealmulred. The last is the product. */
static void plan(struct chain *chain, GEN exponents)
{
    long product = chain->length = lg(exponents);
    for (long i = 1; i < lg(exponents); i++) {
        GEN exponent = gel(exponents, i);
        if (!signe(exponent)) continue;
        long power = equali1(exponent) ? plan_step(chain, i, NOTHING)
                                       : itos(gen_pow(stoi(i), exponent, chain, plan_square, plan_product));
        product = plan_step(chain, product, power);
    }
}

/* The powers of the later generators come back for each class. */
static GEN reduce_once(GEN nf, GEN ideal, hashtable *known)
{
    GEN result = hash_haskey_GEN(known, ideal);
    if (!result) hash_insert(known, ideal, result = shim_reduce(nf, ideal));
    return result;
}

static GEN squared(GEN x) { pari_APPLY_same(mkvec2(gmael(x, i, 1), shifti(gmael(x, i, 2), 1))) }

/* Operands and result are as shim_reduced_products gives them. They share factors, so nothing is collected. */
static GEN take_step(GEN nf, GEN first, GEN second, hashtable *known)
{
    GEN ideal = gel(first, 1), factors = gel(first, 2);
    if (second == first) {
        ideal = idealsqr(nf, ideal);
        factors = squared(factors);
    } else if (second) {
        ideal = idealmul(nf, ideal, gel(second, 1));
        factors = shallowconcat(factors, gel(second, 2));
    }
    GEN seed = getrand(), result = reduce_once(nf, ideal, known);
    return mkvec3(gel(result, 1), shallowconcat(factors, gel(result, 2)), seed);
}

GEN shim_reduced_products(GEN nf, GEN generators, GEN run)
{
    long one = lg(generators), longest = one + (one - 1) * (2 * maxss(gexpo(run), 0) + 4 + WINDOW_STEPS);
    struct chain chain = {zero_zv(longest), zero_zv(longest), one, one};
    GEN ideals = zerovec(longest), products = cgetg(lg(run), t_VEC), seed = getrand();
    hashtable known;
    hash_init_GEN(&known, 4 * lg(run), gidentical, 1);
    for (long i = 1; i <= one; i++)
        gel(ideals, i) = mkvec3(i < one ? gel(generators, i) : matid(nf_get_degree(nf)), cgetg(1, t_VEC), seed);
    for (long i = 1; i < lg(run); i++) {
        plan(&chain, gel(run, i));
        while (chain.done < chain.length) {
            long step = ++chain.done;
            GEN second = chain.second[step] == NOTHING ? NULL : gel(ideals, chain.second[step]);
            setrand(gmael(ideals, step - 1, 3));
            gel(ideals, step) = take_step(nf, gel(ideals, chain.first[step]), second, &known);
        }
        gel(products, i) = gel(ideals, chain.length);
    }
    return products;
}
