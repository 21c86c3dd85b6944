/* Usage: calls gl|sl|monoid FILE
 * Makes one call for each line of FILE, and prints the mean CPU microseconds. A line has the entries of two square
 * matrices, or the c of x^2 + x + c. The time includes building the arguments and reading the result. */
#define _POSIX_C_SOURCE 200809L
#include <icm.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_LINES = 20000, LARGEST_SIZE = 3, MOST_ENTRIES = LARGEST_SIZE * LARGEST_SIZE };

struct input {
    size_t size;
    int64_t entries[2 * MOST_ENTRIES];
    char polynomial[256];
};

static void fail(const char *message)
{
    fprintf(stderr, "%s\n", message);
    exit(EXIT_FAILURE);
}

static void check(icm_status status)
{
    if (status != ICM_OK) fail(icm_last_error());
}

static void conjugate(icm_group group, const struct input *pair)
{
    size_t size = pair->size;
    icm_matrix *a, *b, *conjugator;
    icm_conjugacy *decision;
    int64_t entries[MOST_ENTRIES];
    check(icm_matrix_from_int64(size, size, pair->entries, &a));
    check(icm_matrix_from_int64(size, size, pair->entries + size * size, &b));
    check(icm_conjugacy_in(group, a, NULL, b, NULL, NULL, &decision));
    check(icm_conjugacy_conjugator(decision, NULL, &conjugator));
    check(icm_matrix_to_int64(conjugator, entries, MOST_ENTRIES));
    icm_matrix_free(conjugator);
    icm_conjugacy_free(decision);
    icm_matrix_free(b);
    icm_matrix_free(a);
}

static void count_classes(const char *polynomial)
{
    icm_order *order;
    icm_monoid *monoid;
    icm_integer *size;
    check(icm_order_new(polynomial, &order));
    check(icm_compute(order, NULL, &monoid));
    check(icm_monoid_size(monoid, &size));
    icm_integer_free(size);
    icm_monoid_free(monoid);
    icm_order_free(order);
}

/* It is read in both ways, and a call uses one. */
static void read_line(char *line, struct input *input)
{
    snprintf(input->polynomial, sizeof input->polynomial, "x^2 + x + %s", line);
    size_t count = 0;
    for (char *word = strtok(line, " \n"); word && count < 2 * MOST_ENTRIES; word = strtok(NULL, " \n"))
        input->entries[count++] = strtoll(word, NULL, 10);
    while (2 * input->size * input->size < count) input->size++;
}

static void call(const char *kind, const struct input *input)
{
    if (strcmp(kind, "monoid") == 0) count_classes(input->polynomial);
    else conjugate(strcmp(kind, "sl") == 0 ? ICM_SL : ICM_GL, input);
}

int main(int argument_count, char **arguments)
{
    static struct input inputs[MOST_LINES];
    FILE *file = argument_count == 3 ? fopen(arguments[2], "r") : NULL;
    if (!file) fail("usage: calls gl|sl|monoid FILE");
    char line[200];
    size_t count = 0;
    while (fgets(line, sizeof line, file)) {
        if (count == MOST_LINES) fail("the file has too many lines");
        read_line(line, &inputs[count++]);
    }
    fclose(file);

    /* The first call starts PARI. */
    call(arguments[1], &inputs[0]);
    clock_t start = clock();
    for (size_t i = 0; i < count; i++) call(arguments[1], &inputs[i]);
    printf("%f\n", 1e6 * (double)(clock() - start) / CLOCKS_PER_SEC / (double)count);
}
