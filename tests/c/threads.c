/* Eight threads share an order, a monoid, an iterator and options, and get the answers of a single thread. */
#include <pthread.h>
#include <stdatomic.h>

#include "support.h"

enum { THREADS = 8, CLASSES = 59 };

static pthread_barrier_t together;
static icm_order *order;
static icm_options *options;
static icm_monoid *monoid;
static icm_iterator *iterator;
static atomic_int times_listed[CLASSES];

struct answers {
    char representative[CLASSES][100];
    int64_t square[CLASSES];
};

static void answer(const icm_monoid *source, struct answers *answers)
{
    for (int i = 0; i < CLASSES; i++) {
        icm_integer *index = new_integer(i), *square;
        icm_ideal *ideal;
        char *text;
        OK(icm_monoid_representative(source, index, options, &ideal));
        OK(icm_ideal_to_text(ideal, &text));
        OK(icm_monoid_product(source, index, index, options, &square));
        snprintf(answers->representative[i], sizeof answers->representative[i], "%s", text);
        answers->square[i] = take_integer(square);
        icm_string_free(text);
        icm_ideal_free(ideal);
        icm_integer_free(index);
    }
}

static void drain_iterator(void)
{
    for (;;) {
        icm_ideal *ideal;
        icm_integer *index;
        OK(icm_iterator_next_ideal(iterator, options, &ideal));
        if (!ideal) return;
        OK(icm_monoid_identify(monoid, ideal, options, &index, NULL));
        times_listed[take_integer(index)]++;
        icm_ideal_free(ideal);
    }
}

static void *work(void *answers)
{
    /* Nothing is cached yet, and PARI has not started. */
    pthread_barrier_wait(&together);
    OK(count_classes(order, options, CLASSES));
    if (pthread_barrier_wait(&together) == PTHREAD_BARRIER_SERIAL_THREAD) {
        OK(icm_compute(order, options, &monoid));
        OK(icm_monoid_iterator(monoid, options, &iterator));
    }
    pthread_barrier_wait(&together);
    OK(icm_options_set_threads(options, 2));
    answer(monoid, answers);
    drain_iterator();
    /* The failure on the main thread is not this thread's. */
    EXPECT(*icm_last_error() == '\0');
    return NULL;
}

int main(void)
{
    static struct answers alone, shared[THREADS];
    pthread_t threads[THREADS];
    order = new_order(EXAMPLE_7_1);
    options = new_options();
    EXPECT(icm_compute(NULL, NULL, &monoid) == ICM_BAD_INPUT);
    EXPECT(pthread_barrier_init(&together, NULL, THREADS) == 0);
    for (int i = 0; i < THREADS; i++) EXPECT(pthread_create(&threads[i], NULL, work, &shared[i]) == 0);
    for (int i = 0; i < THREADS; i++) EXPECT(pthread_join(threads[i], NULL) == 0);
    icm_iterator_free(iterator), icm_monoid_free(monoid), icm_order_free(order);

    order = new_order(EXAMPLE_7_1);
    OK(icm_options_set_threads(options, 1));
    OK(icm_compute(order, options, &monoid));
    answer(monoid, &alone);
    for (int i = 0; i < THREADS; i++) EXPECT(memcmp(&shared[i], &alone, sizeof alone) == 0);
    for (int i = 0; i < CLASSES; i++) EXPECT(times_listed[i] == 1);
    icm_monoid_free(monoid), icm_order_free(order), icm_options_free(options);
}
