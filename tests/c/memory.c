/* Memory is flat over 10000 rounds of create, compute and free. */
#include <unistd.h>

#include "support.h"

enum { WARM_UP = 500, ROUNDS = 10000 };

/* This also sees PARI's stacks and those of threads, which are mapped directly. */
static long resident_bytes(void)
{
    long pages;
    FILE *usage = fopen("/proc/self/statm", "r");
    EXPECT(usage && fscanf(usage, "%*d %ld", &pages) == 1);
    fclose(usage);
    return pages * sysconf(_SC_PAGESIZE);
}

/* Each round has another order, so that a cache would grow too. Class 1 is a class of every one. */
static void run_rounds(int first, int count)
{
    for (int round = first; round < first + count; round++) {
        char polynomial[40];
        snprintf(polynomial, sizeof polynomial, "x^2 + %d", 4 * (round + 1));
        icm_order *order = new_order(polynomial);
        icm_integer *index = new_integer(1), *found;
        icm_monoid *monoid;
        icm_ideal *ideal;
        OK(icm_compute(order, NULL, &monoid));
        OK(icm_monoid_representative(monoid, index, NULL, &ideal));
        OK(icm_monoid_identify(monoid, ideal, NULL, &found, NULL));
        EXPECT(take_integer(found) == 1);
        EXPECT(icm_order_new("x^2", &order) == ICM_BAD_INPUT);
        icm_ideal_free(ideal), icm_monoid_free(monoid), icm_integer_free(index), icm_order_free(order);
    }
}

int main(void)
{
    run_rounds(0, WARM_UP);
    long allocated = allocated_bytes(), resident = resident_bytes();
    run_rounds(WARM_UP, ROUNDS);
    allocated = allocated_bytes() - allocated, resident = resident_bytes() - resident;
    /* The smallest block that a round could leak takes 32 bytes. */
    if (allocated > 16 * ROUNDS || resident > 4 << 20)
        FAIL("the heap grew by %ld bytes, and resident memory by %ld", allocated, resident);
}
