/* Every function of the header is called with valid arguments, and then with one at a time NULL, out of
 * range, from another algebra, or cancelled. A failure must have a message and leave the outputs alone. */
#include <math.h>

#include "sample.h"

enum { MOST_PARAMETERS = 8, OUTPUT_WORDS = 8, UNWRITTEN = 0xA5 };

struct parameter {
    const char *name;
    enum { REQUIRED, OPTIONAL, OPTIONS, BY_VALUE } role;
    /* A parameter that is passed by value is given here by its address. */
    void *valid, *refused[4];
    bool is_output;
    void (*release)(void *);
};

struct function {
    const char *name;
    icm_status (*call)(void **);
    size_t count;
    const struct parameter *parameters;
};

static struct sample own, foreign;
static icm_options *defaults, *cancelled;
static icm_integer *zero, *minus_one, *three, *thousand, *two_to_the_64;
static icm_matrix *identity, *no_entries, *first_position, *one_entry, *two_entries;

static bool keep_going(void *data, const char *stage, uint64_t done)
{
    (void)data, (void)stage, (void)done;
    return true;
}

/* Calls with `value` in place of the parameter `changed`, which may be NULL for none. */
static void attempt(struct function function, const struct parameter *changed, void *value, icm_status expected)
{
    void *arguments[MOST_PARAMETERS], *outputs[MOST_PARAMETERS][OUTPUT_WORDS], *blank[OUTPUT_WORDS];
    memset(outputs, UNWRITTEN, sizeof outputs);
    memset(blank, UNWRITTEN, sizeof blank);
    for (size_t i = 0; i < function.count; i++) {
        const struct parameter *parameter = &function.parameters[i];
        arguments[i] = parameter == changed       ? value
                       : parameter->is_output     ? outputs[i]
                       : parameter->role == OPTIONS ? defaults
                                                    : parameter->valid;
    }
    /* A known message, so that a stale one cannot pass for that of the call. */
    char stale[200];
    EXPECT(icm_matrix_parse("stale", &(icm_matrix *){NULL}) == ICM_BAD_INPUT);
    snprintf(stale, sizeof stale, "%s", icm_last_error());

    icm_status status = function.call(arguments);
    const char *which = changed ? changed->name : "nothing";
    if (status != expected) FAIL("%s with %s changed gave %d, not %d", function.name, which, status, expected);
    if (status != ICM_OK && (!*icm_last_error() || !strcmp(icm_last_error(), stale)))
        FAIL("%s with %s changed left no message", function.name, which);
    for (size_t i = 0; i < function.count; i++) {
        if (arguments[i] != outputs[i]) continue;
        bool is_written = memcmp(outputs[i], blank, sizeof blank) != 0;
        if (is_written != (status == ICM_OK))
            FAIL("%s with %s changed mishandled %s", function.name, which, function.parameters[i].name);
        if (is_written && function.parameters[i].release) function.parameters[i].release(outputs[i][0]);
    }
}

static void exercise(const char *name, icm_status (*call)(void **), size_t count, const struct parameter *parameters)
{
    struct function function = {name, call, count, parameters};
    EXPECT(count <= MOST_PARAMETERS);
    attempt(function, NULL, NULL, ICM_OK);
    for (const struct parameter *parameter = parameters; parameter < parameters + count; parameter++) {
        if (parameter->role != BY_VALUE)
            attempt(function, parameter, NULL, parameter->role == REQUIRED ? ICM_BAD_INPUT : ICM_OK);
        if (parameter->role == OPTIONS) attempt(function, parameter, cancelled, ICM_CANCELLED);
        for (size_t i = 0; i < LENGTH(parameter->refused) && parameter->refused[i]; i++)
            attempt(function, parameter, parameter->refused[i], ICM_BAD_INPUT);
    }
}

/* Written by describe_functions.py. */
#include "functions.inc"

int main(void)
{
    own = new_sample("x^2 + 20");
    defaults = new_options();
    zero = new_integer(0), minus_one = new_integer(-1), three = new_integer(3), thousand = new_integer(1000);
    OK(icm_integer_from_text("18446744073709551616", &two_to_the_64));
    identity = new_matrix("[1, 0; 0, 1]");
    OK(icm_matrix_from_int64(1, 0, NULL, &no_entries));
    OK(icm_matrix_from_int64(1, 1, (int64_t[]){0}, &first_position));
    OK(icm_matrix_from_int64(1, 1, (int64_t[]){1}, &one_entry));
    OK(icm_matrix_from_int64(1, 2, (int64_t[]){1, 1}, &two_entries));

    /* Another field, and then the same field under another polynomial. */
    const char *others[] = {"x^2 + 24", "x^2 + 5"};
    for (size_t i = 0; i < LENGTH(others); i++) {
        foreign = new_sample(others[i]);
        OK(icm_cancel_token_cancel(foreign.cancel_token));
        cancelled = foreign.options;
        exercise_every_function();
        free_sample(&foreign);
    }

    free_sample(&own);
    icm_options_free(defaults);
    icm_integer_free(zero), icm_integer_free(minus_one), icm_integer_free(thousand), icm_integer_free(two_to_the_64);
    icm_integer_free(three), icm_matrix_free(no_entries), icm_matrix_free(first_position);
    icm_matrix_free(identity), icm_matrix_free(one_entry), icm_matrix_free(two_entries);
}
