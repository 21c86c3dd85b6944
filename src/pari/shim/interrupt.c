/* Stopping a job at once, with a signal that signals.rs borrows for the occasion. */
#define _GNU_SOURCE
#include <link.h>
#include <signal.h>
#include <stdbool.h>
#include <stdint.h>
#include <time.h>
#include <ucontext.h>
#include <unwind.h>

#include "shim.h"

_Thread_local volatile int shim_interruptible;

/* The code of PARI and of the GMP that it calls. Elsewhere, in malloc above all, the thread may
 * hold a lock that a jump would never release. Where PARI is linked statically, that is all the code
 * of its library or program: a job runs no other part of it but the operations, unless malloc is there too. */
enum { PARI, GMP };
static struct { _Atomic uintptr_t start, end; } safe_code[2];

static int find_safe_code(struct dl_phdr_info *library, size_t size, void *unused)
{
    (void)size, (void)unused;
    for (int i = 0; i < library->dlpi_phnum; i++) {
        const ElfW(Phdr) *segment = &library->dlpi_phdr[i];
        uintptr_t start = library->dlpi_addr + segment->p_vaddr, length = segment->p_memsz;
        if (segment->p_type != PT_LOAD || !(segment->p_flags & PF_X)) continue;
        if ((uintptr_t)malloc - start < length) continue;
        /* A host may carry further copies of GMP under names such as libgmp-1a2b.so. */
        int holds[] = {
            [PARI] = (uintptr_t)Buchall - start < length,
            [GMP] = strstr(library->dlpi_name, "/libgmp.") != NULL,
        };
        for (int which = PARI; which <= GMP; which++) {
            if (!holds[which] || safe_code[which].end) continue;
            safe_code[which].start = start;
            safe_code[which].end = start + length;
        }
    }
    return 0;
}

static uintptr_t instruction(const ucontext_t *state)
{
#if defined(__x86_64__)
    return state->uc_mcontext.gregs[REG_RIP];
#elif defined(__aarch64__)
    return state->uc_mcontext.pc;
#else
    (void)state;
    return 0; /* Never safe: the job is abandoned instead. */
#endif
}

static int lies_in(int library, uintptr_t at) { return safe_code[library].start <= at && at < safe_code[library].end; }

#ifdef ICM_PRIVATE_PARI

/* This PARI blocks interrupts while it links a block into its heap, and allocations.c frees what a jump loses. */
static int is_safe_at(uintptr_t at) { return lies_in(PARI, at); }

#else

/* In PARI 2.15 newblock links a block into its heap without setting PARI_SIGINT_block, and a half-linked block is
 * freed twice when the thread closes. The other two run while a garbage collection holds a copy from malloc. */
static _Unwind_Reason_Code find_bookkeeping(struct _Unwind_Context *frame, void *found)
{
    uintptr_t function = _Unwind_GetRegionStart(frame);
    *(int *)found =
        function == (uintptr_t)newblock || function == (uintptr_t)copy_bin || function == (uintptr_t)shiftaddress;
    return *(int *)found ? _URC_NORMAL_STOP : _URC_NO_REASON;
}

static int is_in_bookkeeping(void)
{
    int found = 0;
    _Unwind_Backtrace(find_bookkeeping, &found);
    return found;
}

/* The rest of a collection is inlined all over PARI, where it cannot be recognised, but it never calls GMP.
 * So the first signals take effect only in GMP. The count lasts, since an interrupted thread gets no other job. */
static int has_waited_for_gmp(void)
{
    enum { SIGNALS = 24, NANOSECONDS_APART = 100000 };
    static _Thread_local int64_t last;
    static _Thread_local int counted;
    struct timespec worked;
    if (counted == SIGNALS || !safe_code[GMP].end || clock_gettime(CLOCK_THREAD_CPUTIME_ID, &worked)) return 1;
    /* Signals that queued up while the thread had no core all find it in one place, and count once. */
    int64_t now = worked.tv_sec * INT64_C(1000000000) + worked.tv_nsec;
    counted += now - last >= NANOSECONDS_APART;
    last = now;
    return 0;
}

static int is_safe_at(uintptr_t at)
{
    return ((has_waited_for_gmp() && lies_in(PARI, at)) || lies_in(GMP, at)) && !is_in_bookkeeping();
}

#endif

/* The sender repeats the signal, so a bad moment is simply skipped. */
static void on_signal(int number, siginfo_t *information, void *state)
{
    (void)number, (void)information;
    if (!shim_interruptible || PARI_SIGINT_block || !is_safe_at(instruction(state))) return;
    shim_interruptible = 0;
    /* Where PARI catches its own errors, as gequal does, this is one of the few that it passes on. */
    pari_err(e_ALARM, "interrupted");
}

static bool has_our_handler(const struct sigaction *action) { return action->sa_sigaction == on_signal; }

/* Ours does not count. A signal that the host ignores is not free either: a child would inherit that setting. */
bool shim_host_has_no_handler(int number)
{
    struct sigaction present;
    return !sigaction(number, NULL, &present) && (present.sa_handler == SIG_DFL || has_our_handler(&present));
}

void shim_install_handler(int number)
{
    dl_iterate_phdr(find_safe_code, NULL);
    sigaction(number, &(struct sigaction){.sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_RESTART}, NULL);
}

void shim_remove_handler(int number)
{
    struct sigaction present;
    if (sigaction(number, NULL, &present) || !has_our_handler(&present)) return;
    /* Ignoring a signal discards it wherever it is still pending. */
    sigaction(number, &(struct sigaction){.sa_handler = SIG_IGN}, NULL);
    sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
}
