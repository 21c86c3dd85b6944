/* A token, a callback and the limits each stop long work, and the same handles work afterwards. */
#include <pthread.h>
#include <semaphore.h>

#include "endless.h"

struct watch {
    const char *stage;
    pthread_t caller;
    icm_cancel_token *token;
    sem_t reached;
};

static bool until_stage(void *data, const char *stage, uint64_t done)
{
    struct watch *watch = data;
    (void)done;
    EXPECT(pthread_equal(pthread_self(), watch->caller));
    return strcmp(stage, watch->stage) != 0;
}

static bool announce_stage(void *data, const char *stage, uint64_t done)
{
    if (!until_stage(data, stage, done)) sem_post(&((struct watch *)data)->reached);
    return true;
}

static void *cancel_at_stage(void *data)
{
    struct watch *watch = data;
    EXPECT(sem_wait(&watch->reached) == 0);
    OK(icm_cancel_token_cancel(watch->token));
    return NULL;
}

static void test_endless(struct endless job)
{
    icm_order *order = new_order(job.polynomial), *small = new_order(EXAMPLE_7_1);
    icm_options *options = new_options();
    struct watch watch = {.stage = job.stage, .caller = pthread_self()};
    pthread_t canceller;
    EXPECT(sem_init(&watch.reached, 0, 0) == 0);
    OK(icm_cancel_token_new(&watch.token));
    OK(icm_options_set_cancel_token(options, watch.token));

    OK(icm_options_set_progress(options, announce_stage, &watch));
    EXPECT(pthread_create(&canceller, NULL, cancel_at_stage, &watch) == 0);
    EXPECT(job.compute(order, options) == ICM_CANCELLED);
    EXPECT(pthread_join(canceller, NULL) == 0);
    EXPECT(count_classes(small, options, 59) == ICM_CANCELLED);
    OK(icm_cancel_token_reset(watch.token));
    OK(count_classes(small, options, 59));

    OK(icm_options_set_progress(options, until_stage, &watch));
    EXPECT(job.compute(order, options) == ICM_CANCELLED);
    OK(icm_options_set_progress(options, NULL, NULL));

    OK(icm_options_set_time_limit(options, 0.2));
    EXPECT(job.compute(order, options) == ICM_LIMIT_REACHED && strstr(icm_last_error(), "time limit"));
    OK(icm_options_set_time_limit(options, 0));
    expect_threads_rest();

    icm_integer *discriminant;
    OK(icm_order_discriminant(order, options, &discriminant));
    icm_integer_free(discriminant);
    icm_cancel_token_free(watch.token), icm_options_free(options), icm_order_free(small), icm_order_free(order);
}

/* Ever longer limits stop one computation at many points, until it ends with the right answer. */
static void test_resuming(const char *polynomial, int64_t classes)
{
    icm_order *order = new_order(polynomial);
    icm_options *options = new_options();
    icm_status status = ICM_LIMIT_REACHED;
    int attempts = 0;
    for (double limit = 1e-6; status == ICM_LIMIT_REACHED; limit *= 1.3, attempts++) {
        OK(icm_options_set_time_limit(options, limit));
        status = count_classes(order, options, classes);
    }
    EXPECT(status == ICM_OK && attempts > 1);
    icm_options_free(options), icm_order_free(order);
}

int main(void)
{
    for (size_t i = 0; i < LENGTH(endless); i++) test_endless(endless[i]);
    expect_limit(endless[OVERORDERS], 0, SMALLEST_STACK, "overorders");
    expect_limit(endless[WEAK_CLASSES], 0, SMALLEST_STACK, "weak classes");
    test_resuming(EXAMPLE_7_2, 69116);
    test_resuming("x^4 + 115x^2 + 2116", 171432);
    /* Nearly all of this one is PARI's class group. Its class number is from quadclassunit. */
    test_resuming("x^2 + x + 10^14 + 1", 3234848);
}
