/* An error inside PARI and an overflow of its stack each become a status. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pari/pari.h>

#include "endless.h"

static bool is_faulty;

/* No input is known to make PARI raise an error, so this stands between the library and PARI's function. */
GEN nfinit_complete(nfmaxord_t *order, long flag, long precision)
{
    GEN (*original)(nfmaxord_t *, long, long) = dlsym(RTLD_NEXT, "nfinit_complete");
    return is_faulty ? gdiv(gen_1, gen_0) : original(order, flag, precision);
}

static void test_error(void)
{
    icm_order *order = new_order(EXAMPLE_7_1);
    is_faulty = true;
    EXPECT(count_classes(order, NULL, 59) == ICM_INTERNAL_ERROR && strstr(icm_last_error(), "PARI"));
    is_faulty = false;
    OK(count_classes(order, NULL, 59));
    icm_order_free(order);
}

int main(void)
{
    /* Nothing can stand in front of a private PARI. */
    if (!PRIVATE_PARI) test_error();
    expect_limit(endless[CLASS_GROUP], 0, SMALLEST_STACK, "PARI's stack");
    expect_limit(endless[QUADRATIC_CLASS_GROUP], 0, SMALLEST_STACK, "PARI's stack");
    expect_limit(endless[CLASS_GROUP], 0, 1, "memory limit");
    expect_library_works();
}
