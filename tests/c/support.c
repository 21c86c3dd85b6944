#include "support.h"

#include <dirent.h>
#include <malloc.h>
#include <time.h>
#include <unistd.h>

icm_order *new_order(const char *polynomial)
{
    icm_order *order;
    OK(icm_order_new(polynomial, &order));
    return order;
}

icm_matrix *new_matrix(const char *text)
{
    icm_matrix *matrix;
    OK(icm_matrix_parse(text, &matrix));
    return matrix;
}

icm_integer *new_integer(int64_t value)
{
    icm_integer *integer;
    OK(icm_integer_from_int64(value, &integer));
    return integer;
}

icm_options *new_options(void)
{
    icm_options *options;
    OK(icm_options_new(&options));
    return options;
}

int64_t take_integer(icm_integer *integer)
{
    int64_t value;
    OK(icm_integer_to_int64(integer, &value));
    icm_integer_free(integer);
    return value;
}

bool take_text_equal(char *text, const char *expected)
{
    bool equal = strcmp(text, expected) == 0;
    icm_string_free(text);
    return equal;
}

icm_status count_classes(const icm_order *order, const icm_options *options, int64_t expected)
{
    icm_monoid *monoid;
    icm_integer *size;
    icm_status status = icm_compute(order, options, &monoid);
    if (status != ICM_OK) return status;
    OK(icm_monoid_size(monoid, &size));
    EXPECT(take_integer(size) == expected);
    icm_monoid_free(monoid);
    return ICM_OK;
}

long allocated_bytes(void)
{
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

int thread_count(void)
{
    DIR *tasks = opendir("/proc/self/task");
    EXPECT(tasks);
    int count = 0;
    for (struct dirent *entry; (entry = readdir(tasks));) count += entry->d_name[0] != '.';
    closedir(tasks);
    return count;
}

void expect_threads_rest(void)
{
    /* The bound only turns an endless wait into a failure. */
    for (int attempt = 0; attempt < 200; attempt++) {
        clock_t before = clock();
        usleep(200000);
        if (clock() - before < CLOCKS_PER_SEC / 200) return;
    }
    FAIL("a thread is still at work");
}

void expect_library_works(void)
{
    icm_order *order = new_order(EXAMPLE_7_1);
    OK(count_classes(order, NULL, 59));
    icm_order_free(order);
}
