// A host whose signal handler leaves by siglongjmp, as gp's alarm does. It must not jump out of a call to icm.
// So it blocks the signal for the call, cancels the call when the signal is pending, and takes the jump afterwards.
#define _POSIX_C_SOURCE 200809L
#include <icm.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <unistd.h>

static sigjmp_buf top_level;

static void on_alarm(int number) { siglongjmp(top_level, number); }

// The library calls this on the thread that made the call.
static bool no_alarm_is_pending(void *data, const char *stage, uint64_t done) {
    (void)data, (void)stage, (void)done;
    sigset_t pending;
    sigpending(&pending);
    return !sigismember(&pending, SIGALRM);
}

static void print_number_of_classes(const char *polynomial) {
    sigset_t deferred, previous;
    sigemptyset(&deferred);
    sigaddset(&deferred, SIGALRM);
    pthread_sigmask(SIG_BLOCK, &deferred, &previous);

    icm_options *options = NULL;
    icm_order *order = NULL;
    icm_monoid *monoid = NULL;
    icm_integer *size = NULL;
    char *digits = NULL;
    bool failed = icm_options_new(&options) || icm_options_set_progress(options, no_alarm_is_pending, NULL) ||
                  icm_order_new(polynomial, &order) || icm_compute(order, options, &monoid) ||
                  icm_monoid_size(monoid, &size) || icm_integer_to_text(size, &digits);
    printf("%s: %s\n", polynomial, failed ? icm_last_error() : digits);
    icm_string_free(digits);
    icm_integer_free(size);
    icm_monoid_free(monoid);
    icm_order_free(order);
    icm_options_free(options);

    // If the alarm has rung, its handler runs here.
    pthread_sigmask(SIG_SETMASK, &previous, NULL);
}

int main(void) {
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = on_alarm}, NULL);
    if (sigsetjmp(top_level, 1) == 0) {
        alarm(1);
        // Its class group would take days.
        print_number_of_classes("x^2 + 10^79 + 49");
        return 1;
    }
    puts("the alarm has rung");
    print_number_of_classes("x^2 + 5");
}
