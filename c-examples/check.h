/* The error handling of the C examples: any failure ends the program with the library's message. */
#ifndef CHECK_H
#define CHECK_H

#include <stdio.h>
#include <stdlib.h>

#include <icm.h>

static inline void check(icm_status status)
{
    if (status == ICM_OK) return;
    fprintf(stderr, "%s\n", icm_last_error());
    exit(EXIT_FAILURE);
}

#endif
