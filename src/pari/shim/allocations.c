/* A jump out of PARI loses what it had from malloc, such as the tables of a class group. A private PARI calls
 * these functions instead, so each thread has a list of its blocks, and frees the rest when it closes. */
#include <stddef.h>
#include <stdint.h>

#include "shim.h"

#ifdef ICM_PRIVATE_PARI

/* It precedes each block. */
struct link {
    _Alignas(max_align_t) struct link *previous;
    struct link *next;
};

/* Only the start of PARI, which happens once, allocates before its thread has a list. Those blocks stay. */
static struct link process_list = {&process_list, &process_list};
static _Thread_local struct link thread_list;

static void insert_after(struct link *previous, struct link *block)
{
    *block = (struct link){previous, previous->next};
    block->previous->next = block->next->previous = block;
}

static void take_out(struct link *block)
{
    block->previous->next = block->next;
    block->next->previous = block->previous;
}

/* PARI blocks interrupts around every allocation. */
void *shim_realloc(void *pointer, size_t size)
{
    struct link *old = pointer ? (struct link *)pointer - 1 : NULL;
    struct link *previous = old ? old->previous : thread_list.next ? &thread_list : &process_list;
    if (size > SIZE_MAX - sizeof *old) return NULL;
    if (old) take_out(old);
    struct link *block = realloc(old, sizeof *old + size);
    if (block || old) insert_after(previous, block ? block : old);
    return block ? block + 1 : NULL;
}

void *shim_malloc(size_t size) { return shim_realloc(NULL, size); }

void shim_free(void *pointer)
{
    if (!pointer) return;
    BLOCK_SIGINT_START
    take_out((struct link *)pointer - 1);
    free((struct link *)pointer - 1);
    BLOCK_SIGINT_END
}

void shim_list_allocations(void) { thread_list.previous = thread_list.next = &thread_list; }

void shim_free_allocations(void)
{
    while (thread_list.next != &thread_list) shim_free(thread_list.next + 1);
}

#endif
