/* A measurement, not a test: how long a call goes on after its token is cancelled. */
#include <pthread.h>
#include <time.h>
#include <unistd.h>

#include "endless.h"

static icm_cancel_token *token;
static double cancelled_at;

static double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

static void *cancel_after(void *delay)
{
    usleep(*(int *)delay * 1000);
    cancelled_at = milliseconds();
    OK(icm_cancel_token_cancel(token));
    return NULL;
}

int main(void)
{
    int delays[] = {100, 300, 1000, 3000, 10000};
    icm_options *options = new_options();
    OK(icm_cancel_token_new(&token));
    OK(icm_options_set_cancel_token(options, token));
    /* Ten seconds of weak classes pass the default limit. */
    OK(icm_options_set_memory_limit(options, (size_t)12 << 30));
    for (size_t job = 0; job < LENGTH(endless); job++) {
        icm_order *order = new_order(endless[job].polynomial);
        for (size_t i = 0; i < LENGTH(delays); i++) {
            pthread_t canceller;
            EXPECT(pthread_create(&canceller, NULL, cancel_after, &delays[i]) == 0);
            EXPECT(endless[job].compute(order, options) == ICM_CANCELLED);
            double returned_at = milliseconds();
            EXPECT(pthread_join(canceller, NULL) == 0);
            printf("%-14s cancelled after %5d ms: %4.0f ms\n", endless[job].stage, delays[i], returned_at - cancelled_at);
            OK(icm_cancel_token_reset(token));
        }
        icm_order_free(order);
    }
    icm_cancel_token_free(token), icm_options_free(options);
}
