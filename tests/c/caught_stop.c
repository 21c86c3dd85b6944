/* PARI catches its own errors in places, as gequal does when it subtracts. A stop must not be lost there.
 * No job of the library is sure to be stopped in such a place, so this compiles the handler in and calls gequal. */
#include "../../src/pari/shim/interrupt.c"

#include <sys/time.h>

enum { STOPS = 20 };

/* The kind of error that ends the comparison, or -1 for a wrong answer. Nearly all the time goes to subtracting. */
static long compare_until_stopped(GEN first, GEN second)
{
    volatile long kind = -1;
    pari_sp top = avma;
    pari_CATCH(CATCH_ALL) {
        kind = err_get_num(pari_err_last());
    } pari_TRY {
        shim_interruptible = 1;
        while (gequal(first, second)) set_avma(top);
    } pari_ENDCATCH
    set_avma(top);
    return kind;
}

int main(void)
{
    pari_init(64 << 20, 0);
    /* Their types differ, so PARI can only compare them by subtracting. */
    GEN polynomial = gp_read_str("(x + 1)^300");
    GEN series = gp_read_str("(x + 1)^300 + O(x^400)");
    shim_install_handler(SIGVTALRM);
    const struct timeval millisecond = {.tv_usec = 1000};
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){millisecond, millisecond}, NULL);

    for (int round = 0; round < STOPS; round++) {
        /* A jump out of the handler leaves the signal blocked. */
        sigset_t none;
        sigemptyset(&none);
        sigprocmask(SIG_SETMASK, &none, NULL);
        long kind = compare_until_stopped(polynomial, series);
        if (kind == e_ALARM) continue;
        fprintf(stderr, "the stop became %s\n", kind < 0 ? "a wrong answer" : numerr_name(kind));
        return 1;
    }
}
