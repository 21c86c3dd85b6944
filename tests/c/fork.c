/* A forked child uses its parent's handles and makes its own, also while a thread of the parent computes.
 * Our idle threads end at a fork. */
#include <pthread.h>
#include <stdatomic.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support.h"

static atomic_bool finished;

static void expect_child_works(const icm_order *inherited, int generations)
{
    pid_t child = fork();
    EXPECT(child >= 0);
    if (child == 0) {
        OK(count_classes(inherited, NULL, 69116));
        expect_library_works();
        if (generations > 1) expect_child_works(inherited, generations - 1);
        /* Not _exit: the library's exit handler must not wait for the parent's threads. */
        exit(EXIT_SUCCESS);
    }
    int status;
    EXPECT(waitpid(child, &status, 0) == child);
    EXPECT(WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS);
}

static void *keep_busy(void *unused)
{
    while (!finished) expect_library_works();
    return unused;
}

int main(void)
{
    icm_order *order = new_order(EXAMPLE_7_2);
    expect_child_works(order, 2);
    const int hosts_threads = thread_count();
    OK(count_classes(order, NULL, 69116));
    EXPECT(thread_count() > hosts_threads);
    expect_child_works(order, 2);
    EXPECT(thread_count() == hosts_threads);

    pthread_t busy;
    EXPECT(pthread_create(&busy, NULL, keep_busy, NULL) == 0);
    for (int i = 0; i < 20; i++) expect_child_works(order, 1);
    finished = true;
    EXPECT(pthread_join(busy, NULL) == 0);
    OK(count_classes(order, NULL, 69116));
    icm_order_free(order);
}
