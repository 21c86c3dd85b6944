/* PARI is interrupted again and again while it fills its heap, so that some signals land in its bookkeeping. */
#include "endless.h"

enum { ROUNDS = 200 };

int main(void)
{
    /* The class group of a large discriminant starts by cloning data for a great many primes. */
    icm_order *order = new_order("x^2 + 10^200 + 357");
    icm_options *options = new_options();
    icm_integer *index;
    /* With the maximal order known, every interrupt falls in the class group. */
    OK(icm_order_index(order, NULL, &index));
    OK(icm_options_set_time_limit(options, 0.005));
    for (int round = 0; round < ROUNDS; round++) EXPECT(compute_picard_group(order, options) == ICM_LIMIT_REACHED);
    expect_library_works();
    icm_integer_free(index), icm_options_free(options), icm_order_free(order);
}
