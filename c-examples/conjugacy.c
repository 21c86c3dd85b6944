/* Decides whether two integer matrices are conjugate in GL(n, Z), and prints a U with U A = B U or the
 * reason that there is none.
 *
 *     cc conjugacy.c $(pkg-config --cflags --libs icm) -o conjugacy && ./conjugacy "[0,-5; 1,0]" "[1,-3; 2,-1]"
 */
#include "check.h"

int main(int argc, char **argv)
{
    if (argc != 3) {
        fprintf(stderr, "usage: conjugacy A B\n");
        return EXIT_FAILURE;
    }
    icm_matrix *a, *b;
    check(icm_matrix_parse(argv[1], &a));
    check(icm_matrix_parse(argv[2], &b));

    icm_options *options;
    check(icm_options_new(&options));
    check(icm_options_set_time_limit(options, 60));

    icm_conjugacy *conjugacy;
    bool is_conjugate;
    char *text;
    check(icm_conjugacy_new(a, b, options, &conjugacy));
    check(icm_conjugacy_is_conjugate(conjugacy, &is_conjugate));
    if (is_conjugate) {
        icm_matrix *conjugator;
        check(icm_conjugacy_conjugator(conjugacy, options, &conjugator));
        check(icm_matrix_to_text(conjugator, &text));
        printf("conjugate by U = %s\n", text);
        icm_matrix_free(conjugator);
    } else {
        icm_obstruction kind;
        check(icm_conjugacy_reason(conjugacy, &kind, &text, NULL));
        printf("not conjugate: %s\n", text);
    }

    icm_string_free(text);
    icm_conjugacy_free(conjugacy);
    icm_options_free(options);
    icm_matrix_free(b);
    icm_matrix_free(a);
}
