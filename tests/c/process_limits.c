/* Work that is too large for the process, or for its own limit, ends with a status and not with an abort. */
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "endless.h"

enum { MEBIBYTE = 1 << 20 };

static icm_status list_matrices(const char *polynomial, const icm_options *options)
{
    icm_matrix_classes *classes = NULL;
    icm_status status = icm_matrix_classes_new(polynomial, options, &classes);
    icm_matrix_classes_free(classes);
    return status;
}

/* The witness that two matrices with a single entry, 1 and 2, are not conjugate. It needs all their homomorphisms. */
static icm_status find_witness(size_t size, const icm_options *options)
{
    int64_t *entries = calloc(size * size, sizeof *entries);
    icm_matrix *a, *b, *subspace = NULL;
    entries[1] = 1;
    OK(icm_matrix_from_int64(size, size, entries, &a));
    entries[1] = 2;
    OK(icm_matrix_from_int64(size, size, entries, &b));
    icm_conjugacy *conjugacy;
    icm_integer *prime = NULL;
    OK(icm_conjugacy_new(a, b, options, &conjugacy));
    icm_status status = icm_conjugacy_witness(conjugacy, options, &prime, &subspace);
    icm_integer_free(prime), icm_matrix_free(subspace), icm_conjugacy_free(conjugacy);
    icm_matrix_free(a), icm_matrix_free(b), free(entries);
    return status;
}

static void expect_refused(icm_status status, const char *cause)
{
    EXPECT(status == ICM_LIMIT_REACHED && strstr(icm_last_error(), cause));
}

/* A field of /proc/self/status. */
static long bytes_of(const char *field)
{
    char line[200];
    long kibibytes = -1;
    FILE *status = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, status))
        if (strncmp(line, field, strlen(field)) == 0) kibibytes = atol(line + strlen(field));
    fclose(status);
    EXPECT(kibibytes > 0);
    return kibibytes * 1024;
}

/* The host has used the library before, and holds most of its allowance itself. */
static void test_under(int resource, const char *field)
{
    expect_library_works();
    void *volatile hosts_own = malloc(1000 * MEBIBYTE);
    const rlim_t limit = bytes_of(field) + 300 * MEBIBYTE;
    EXPECT(hosts_own && setrlimit(resource, &(struct rlimit){limit, limit}) == 0);

    icm_options *generous = new_options();
    OK(icm_options_set_memory_limit(generous, SIZE_MAX));
    /* For size n the homomorphisms take about 48 n^4 bytes: over the default for 100, and over the room for 46.
     * The classes at a prime p take about 100 p bytes. */
    const icm_options *choices[] = {NULL, generous};
    for (size_t i = 0; i < LENGTH(choices); i++) {
        expect_refused(list_matrices("(x^3 - 1000000007^2 x)^2", choices[i]), "memory limit");
        expect_refused(list_matrices("(x^3 - 10000019^2 x)^2", choices[i]), "that of the process");
        expect_refused(find_witness(100, choices[i]), "memory limit");
        expect_refused(find_witness(46, choices[i]), "that of the process");
    }
    for (int job = OVERORDERS; job <= WEAK_CLASSES; job++) {
        icm_order *order = new_order(endless[job].polynomial);
        expect_refused(endless[job].compute(order, NULL), "that of the process");
        icm_order_free(order);
    }
    OK(list_matrices("(x - 1)^15 (x + 1)", NULL));
    expect_library_works();
}

static void test_addresses(void) { test_under(RLIMIT_AS, "VmSize:"); }
static void test_data(void) { test_under(RLIMIT_DATA, "VmData:"); }

/* For these sizes each matrix of homomorphisms fits by itself, but they do not together. */
static void test_peak(void)
{
    const long limit = 128 * MEBIBYTE;
    expect_library_works();
    const long before = bytes_of("VmHWM:");
    icm_options *options = new_options();
    OK(icm_options_set_memory_limit(options, limit));
    expect_refused(find_witness(37, options), "memory limit of 134217728 bytes");
    expect_refused(find_witness(38, options), "memory limit of 134217728 bytes");
    EXPECT(bytes_of("VmHWM:") - before < limit + limit / 10);
}

static void in_child(void (*test)(void))
{
    pid_t child = fork();
    if (child == 0) test(), exit(EXIT_SUCCESS);
    int status;
    EXPECT(waitpid(child, &status, 0) == child && WIFEXITED(status) && WEXITSTATUS(status) == EXIT_SUCCESS);
}

int main(void)
{
    in_child(test_addresses);
    in_child(test_data);
    in_child(test_peak);
}
