/* Reduced products of powers of ideals, for a run of exponent vectors.
 *
 * Each product is a chain of multiplications, each followed by a reduction. Neighbours in a run differ only
 * in the last steps, so the others are kept. Making a product prime to some integer may take random draws.
 * They start from the state in which PARI's own multiplications would leave the generator, so a result is the
 * same in every run that holds it. PARI multiplies only to find that state, or where words are too small. */
#include "shim.h"

/* The second operand of a step that only reduces. */
enum { NOTHING = 0 };
/* At least the small powers that PARI's widest sliding window computes first. */
enum { WINDOW_STEPS = 130 };

/* Ideals are known by number: the generators, O, and then the result of each step up to `length`. Each is a
 * reduced ideal with the number of its cofactor. The steps up to `done` are as in the last chain, and have been
 * taken. Up to `seeded`, the state of the random generator after them is known too. */
struct chain {
    GEN nf, first, second, pairs, seeds, cofactors;
    long length, done, seeded;
    hashtable reductions;
};

static long plan_step(struct chain *chain, long first, long second)
{
    long step = ++chain->length;
    if (step >= lg(chain->first)) pari_err_BUG("plan_step");
    if (step <= chain->done && (chain->first[step] != first || chain->second[step] != second))
        chain->done = step - 1;
    chain->seeded = minss(chain->seeded, chain->done);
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

static GEN ideal(const struct chain *chain, long number) { return gmael(chain->pairs, number, 1); }

/* Repeats with PARI the multiplications that come after the last known state, up to this step. Returns the
 * last product, if there is one. */
static GEN replay(struct chain *chain, long last)
{
    GEN product = NULL;
    pari_sp top = avma;
    while (chain->seeded < last) {
        long step = ++chain->seeded, first = chain->first[step], second = chain->second[step];
        set_avma(top);
        setrand(gel(chain->seeds, step - 1));
        product = second == NOTHING ? ideal(chain, first)
                  : second == first ? idealsqr(chain->nf, ideal(chain, first))
                                    : idealmul(chain->nf, ideal(chain, first), ideal(chain, second));
        affii(getrand(), gel(chain->seeds, step));
    }
    return product;
}

static void seed_after_last_step(void *context)
{
    struct chain *chain = context;
    pari_sp top = avma;
    replay(chain, chain->length);
    setrand(gel(chain->seeds, chain->length));
    set_avma(top);
}

/* The powers of the later generators come back for each class. */
static GEN reduce_once(struct chain *chain, GEN product)
{
    GEN pair = hash_haskey_GEN(&chain->reductions, product);
    if (!pair) hash_insert(&chain->reductions, product, pair = shim_reduce(chain->nf, product));
    return pair;
}

static GEN cofactor(const struct chain *chain, long number)
{
    return number == NOTHING ? gen_0 : gmael(chain->pairs, number, 2);
}

/* For [B, x]: B with the number of a cofactor that is x times these two. */
static GEN with_cofactors(struct chain *chain, GEN pair, GEN first, GEN second)
{
    if (lg(gel(pair, 2)) == 1 && !(signe(first) && signe(second)))
        return mkvec2(gel(pair, 1), signe(first) ? first : second);
    vectrunc_append(chain->cofactors, mkvec3(first, second, gel(pair, 2)));
    return mkvec2(gel(pair, 1), stoi(lg(chain->cofactors) - 1));
}

/* Later steps refer to the result, so nothing is collected. */
static void take_step(struct chain *chain)
{
    long step = ++chain->done, first = chain->first[step], second = chain->second[step];
    GEN product = ideal(chain, first);
    /* The room for a state is taken now, since a replay for shim_coprime must leave nothing on the stack. */
    if (gel(chain->seeds, step) == gen_0) gel(chain->seeds, step) = cgeti(lg(gel(chain->seeds, step - 1)));
    if (second != NOTHING) {
        product = shim_word_product(chain->nf, product, ideal(chain, second));
        /* The state after this step is not known yet, so a replay ends with its product. */
        if (!product) product = replay(chain, step);
    }
    GEN pair = reduce_once(chain, product);
    gel(chain->pairs, step) = with_cofactors(chain, pair, cofactor(chain, first), cofactor(chain, second));
}

GEN shim_representatives(GEN nf, GEN generators, GEN run, GEN primes)
{
    long one = lg(generators), longest = one + (one - 1) * (2 * maxss(gexpo(run), 0) + 4 + WINDOW_STEPS);
    struct chain chain = {.nf = nf, .first = zero_zv(longest), .second = zero_zv(longest), .pairs = zerovec(longest),
                          .seeds = zerovec(longest), .cofactors = vectrunc_init(lg(run) * longest),
                          .length = one, .done = one, .seeded = one};
    hash_init_GEN(&chain.reductions, 4 * lg(run), gidentical, 1);
    gel(chain.seeds, one) = getrand();
    for (long i = 1; i <= one; i++)
        gel(chain.pairs, i) = mkvec2(i < one ? gel(generators, i) : matid(nf_get_degree(nf)), gen_0);
    GEN modulus = ZV_prod(primes), representatives = cgetg(lg(run), t_VEC);
    for (long i = 1; i < lg(run); i++) {
        plan(&chain, gel(run, i));
        while (chain.done < chain.length) take_step(&chain);
        GEN pair = gel(chain.pairs, chain.length);
        if (!equali1(gcdii(gcoeff(gel(pair, 1), 1, 1), modulus))) {
            GEN coprime = shim_coprime(nf, gel(pair, 1), primes, seed_after_last_step, &chain);
            pair = with_cofactors(&chain, coprime, gel(pair, 2), gen_0);
        }
        gel(representatives, i) = pair;
    }
    return mkvec2(representatives, chain.cofactors);
}
