/* The process holds symbols of another PARI, as after a dlopen with RTLD_GLOBAL. A private PARI ignores them,
 * and a library that would bind to them refuses to compute. */
#include "support.h"

const long paricfg_version_code = 2 << 16 | 13 << 8 | 4;

void nfinit_complete(void) { FAIL("the library called the other PARI"); }

int main(void)
{
    icm_order *order = NULL;
    icm_status status = icm_order_new(EXAMPLE_7_1, &order);
    if (status == ICM_OK) status = count_classes(order, NULL, 59);
    if (PRIVATE_PARI) OK(status);
    else EXPECT(status == ICM_INTERNAL_ERROR && strstr(icm_last_error(), "has loaded PARI 2.13.4"));
    icm_order_free(order);
}
