/* Stopping a job at once, with a real-time signal that is borrowed for the occasion. */
#define _GNU_SOURCE
#include <link.h>
#include <signal.h>
#include <stdatomic.h>
#include <ucontext.h>
#include <unwind.h>

#include "shim.h"

_Thread_local volatile int shim_interruptible;

/* The code of PARI and of the GMP that it calls. Elsewhere, in malloc above all, the thread may
 * hold a lock that a jump would never release. Where PARI is linked into a program, that is the
 * program's code: a job runs no other part of it but the operations, unless malloc is there too. */
static struct { _Atomic uintptr_t start, end; } safe_code[2];
static atomic_ulong borrowed;

static int find_safe_code(struct dl_phdr_info *library, size_t size, void *unused)
{
    (void)size, (void)unused;
    for (int i = 0; i < library->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &library->dlpi_phdr[i];
        uintptr_t start = library->dlpi_addr + segment->p_vaddr, length = segment->p_memsz;
        if (segment->p_type != PT_LOAD || !(segment->p_flags & PF_X)) continue;
        if ((uintptr_t)malloc - start < length) continue;
        /* A host may carry further copies of GMP under names such as libgmp-1a2b.so. */
        int holds[] = {(uintptr_t)Buchall - start < length, strstr(library->dlpi_name, "/libgmp.") != NULL};
        for (int which = 0; which < 2; which++) {
            if (!holds[which] || safe_code[which].end) continue;
            safe_code[which].start = start;
            safe_code[which].end = start + length;
        }
    }
    return 0;
}

static int is_safe_to_leave(const ucontext_t *state)
{
#if defined(__x86_64__)
    uintptr_t at = state->uc_mcontext.gregs[REG_RIP];
#elif defined(__aarch64__)
    uintptr_t at = state->uc_mcontext.pc;
#else
    uintptr_t at = 0; /* Never safe: the job is abandoned instead. */
    (void)state;
#endif
    for (int which = 0; which < 2; which++)
        if (safe_code[which].start <= at && at < safe_code[which].end) return 1;
    return 0;
}

static _Unwind_Reason_Code find_newblock(struct _Unwind_Context *frame, void *found)
{
    *(int *)found = _Unwind_GetRegionStart(frame) == (uintptr_t)newblock;
    return *(int *)found ? _URC_NORMAL_STOP : _URC_NO_REASON;
}

/* newblock links a block into PARI's heap without setting PARI_SIGINT_block, and a half-linked block is
 * freed twice when the thread closes. */
static int is_linking_block(void)
{
    int found = 0;
    _Unwind_Backtrace(find_newblock, &found);
    return found;
}

/* The sender repeats the signal, so a bad moment is simply skipped. */
static void on_signal(int number, siginfo_t *information, void *state)
{
    (void)number, (void)information;
    if (!shim_interruptible || PARI_SIGINT_block || !is_safe_to_leave(state) || is_linking_block()) return;
    shim_interruptible = 0;
    pari_err(e_MISC, "interrupted");
}

/* Installs the handler on a signal that nobody uses, and returns its number, or 0. */
int shim_borrow_signal(void)
{
    dl_iterate_phdr(find_safe_code, NULL);
    for (int number = SIGRTMIN + 4; number < SIGRTMAX && number - SIGRTMIN < 64; number++) {
        unsigned long bit = 1UL << (number - SIGRTMIN);
        struct sigaction present, ours = {.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_RESTART};
        if (atomic_fetch_or(&borrowed, bit) & bit) continue;
        if (!sigaction(number, NULL, &present) && present.sa_handler == SIG_DFL && !sigaction(number, &ours, NULL))
            return number;
        atomic_fetch_and(&borrowed, ~bit);
    }
    return 0;
}

void shim_return_signal(int number)
{
    if (!number) return;
    /* Ignoring a signal discards it wherever it is still pending. */
    sigaction(number, &(struct sigaction){.sa_handler = SIG_IGN}, NULL);
    sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
    atomic_fetch_and(&borrowed, ~(1UL << (number - SIGRTMIN)));
}
