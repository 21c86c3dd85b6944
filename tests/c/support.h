/* What the tests share. A test prints only when it fails, so any other output is the library's. */
#ifndef SUPPORT_H
#define SUPPORT_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <icm.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

#define FAIL(...) \
    (fprintf(stderr, "%s:%d: ", __FILE__, __LINE__), fprintf(stderr, __VA_ARGS__), \
     fprintf(stderr, " (last error: %s)\n", icm_last_error()), exit(EXIT_FAILURE))
#define EXPECT(condition) ((condition) ? (void)0 : FAIL("expected %s", #condition))
#define OK(call) EXPECT((call) == ICM_OK)

#define EXAMPLE_7_1 "x^3 + 31x^2 + 43x + 77"
#define EXAMPLE_7_2 "x^3 - 1000x^2 - 1000x - 1000"

icm_order *new_order(const char *polynomial);
icm_matrix *new_matrix(const char *text);
icm_integer *new_integer(int64_t value);
icm_options *new_options(void);

/* These free their argument. */
int64_t take_integer(icm_integer *integer);
bool take_text_equal(char *text, const char *expected);

/* Computes the monoid and, if that succeeds, expects it to have this size. */
icm_status count_classes(const icm_order *order, const icm_options *options, int64_t expected);

/* What the process holds from malloc. */
long allocated_bytes(void);

/* Those of the whole process, with an emulator's own. */
int thread_count(void);

/* Waits until the process uses no processor time, which shows that a job that was stopped has ended. */
void expect_threads_rest(void);

/* Computes Example 7.1 from nothing, which takes PARI's class groups. */
void expect_library_works(void);

#endif
