/* An error inside PARI, an overflow of its stack and tables that grow too large each become a status. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <pari/pari.h>

#include "endless.h"

static bool is_faulty;

/* No input is known to make PARI raise an error, so this stands between the library and PARI's function. */
GEN nfinit0(GEN polynomial, long flag, long precision)
{
    GEN (*original)(GEN, long, long) = dlsym(RTLD_NEXT, "nfinit0");
    return is_faulty ? gdiv(gen_1, gen_0) : original(polynomial, flag, precision);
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

static void test_memory_limit(struct endless job, size_t bytes, const char *cause)
{
    icm_order *order = new_order(job.polynomial);
    icm_options *options = new_options();
    OK(icm_options_set_memory_limit(options, bytes));
    for (int again = 0; again < 2; again++)
        EXPECT(job.compute(order, options) == ICM_LIMIT_REACHED && strstr(icm_last_error(), cause));
    expect_library_works();
    icm_options_free(options), icm_order_free(order);
}

int main(void)
{
    test_error();
    test_memory_limit(endless[CLASS_GROUP], 4 << 20, "PARI's stack");
    test_memory_limit(endless[CLASS_GROUP], 1, "memory limit");
    test_memory_limit(endless[OVERORDERS], 4 << 20, "overorders");
    test_memory_limit(endless[WEAK_CLASSES], 4 << 20, "weak classes");
}
