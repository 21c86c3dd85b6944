/* A host that runs PARI itself, started "before" or "after" its first call to us. Neither disturbs the other. */
#include <pari/pari.h>

#include "endless.h"

static void expect_host_works(void)
{
    pari_sp top = avma;
    EXPECT(equaliu(gp_read_str("bnfinit(x^3 - 1000*x^2 - 1000*x - 1000).no"), 74));
    EXPECT(equaliu(gp_read_str("kept"), 42));
    volatile long caught = e_NONE;
    pari_CATCH(CATCH_ALL) { caught = err_get_num(pari_err_last()); }
    pari_TRY { gdiv(gen_1, gen_0); }
    pari_ENDCATCH
    EXPECT(caught == e_INV);
    set_avma(top);
}

int main(int argc, char **argv)
{
    EXPECT(argc == 2);
    if (strcmp(argv[1], "after") == 0) expect_library_works();
    pari_init(16 << 20, 500000);
    gp_read_str("kept = 42");
    expect_host_works();

    GEN seed = getrand();
    pari_sp top = avma;
    ulong threads = pari_mt_nbthreads;
    PariOUT *errors = pariErr;
    expect_library_works();
    expect_limit(endless[FACTORING], 0.2, AMPLE_MEMORY, "time limit");
    expect_limit(endless[CLASS_GROUP], 0.2, AMPLE_MEMORY, "time limit");
    expect_limit(endless[CLASS_GROUP], 0, SMALLEST_STACK, "PARI's stack");
    EXPECT(avma == top && equalii(getrand(), seed) && pari_mt_nbthreads == threads && pariErr == errors);

    expect_host_works();
    expect_library_works();
}
