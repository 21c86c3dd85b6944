/* PARI is interrupted again and again while it fills its heap, so that some signals land in its bookkeeping.
 * A private PARI loses no memory that way. */
#include <unistd.h>

#include "endless.h"

enum { ROUNDS = 200 };

int main(void)
{
    /* The class group of a large discriminant starts by cloning data for a great many primes. */
    icm_order *order = new_order("x^2 + 10^200 + 357");
    icm_options *options = new_options();
    icm_integer *index;
    expect_library_works();
    /* With the maximal order known, every interrupt falls in the class group. */
    OK(icm_order_index(order, NULL, &index));
    OK(icm_options_set_time_limit(options, 0.005));
    /* Each round reserves this many addresses, and an emulator keeps a record of them all. */
    OK(icm_options_set_memory_limit(options, 64 << 20));
    long before = allocated_bytes();
    for (int round = 0; round < ROUNDS; round++) {
        /* The first takes PARI's method for any field, and the second that for quadratic ones. */
        EXPECT(compute_unit_group(order, options) == ICM_LIMIT_REACHED && strstr(icm_last_error(), "time limit"));
        EXPECT(compute_picard_group(order, options) == ICM_LIMIT_REACHED && strstr(icm_last_error(), "time limit"));
    }
    /* This one gets as far as its tables. */
    for (int round = 0; round < 20; round++) expect_limit(endless[CLASS_GROUP], 0.1, AMPLE_MEMORY, "time limit");
    /* On a busy machine the last threads may not have ended yet. */
    for (int wait = 0; PRIVATE_PARI && allocated_bytes() - before > 100000; wait++) {
        if (wait == 600) FAIL("the heap grew by %ld bytes", allocated_bytes() - before);
        usleep(100000);
    }
    expect_library_works();
    icm_integer_free(index), icm_options_free(options), icm_order_free(order);
}
