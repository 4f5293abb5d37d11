/*
 * Spares the .NET runtime work at start-up that xf8 has no use for. Native.props links it into the static Linux binary with
 * --wrap: a call of NAME reaches __wrap_NAME, and __real_NAME is the original. Each gain is a share of a short assembly.
 */
#define _GNU_SOURCE
#include <sched.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

/*
 * Gains 10%. The runtime would parse the table of mounts twice to find its cgroup, and list the NUMA nodes. xf8 has one busy
 * thread and states its own memory, so it starts as on a system that has neither.
 */
void __wrap__Z16InitializeCGroupv(void) {}
void __wrap__Z19InitializeCpuCGroupv(void) {}
void __wrap__Z21NUMASupportInitializev(void) {}

/* Gains 2%. Processors would be counted in three files. As in musl, the count is of those that this process may use. */
long __real_sysconf(int name);

long __wrap_sysconf(int name)
{
    cpu_set_t usable;
    int error = name == _SC_NPROCESSORS_ONLN ? sched_getaffinity(0, sizeof usable, &usable) : -1;
    return error == 0 ? CPU_COUNT(&usable) : __real_sysconf(name);
}

/* This sizes sets of processors. The kernel refuses a set that is too small for the machine. */
int __real_minipal_get_cpu_max_possible_count(void);

int __wrap_minipal_get_cpu_max_possible_count(void)
{
    cpu_set_t usable;
    int error = sched_getaffinity(0, sizeof usable, &usable);
    return error == 0 ? CPU_SETSIZE : __real_minipal_get_cpu_max_possible_count();
}

/* Gains 2%. The collector would say of each range that it reserves or commits whether that belongs in a core dump. */
int __real_madvise(void *start, size_t length, int advice);

int __wrap_madvise(void *start, size_t length, int advice)
{
    return advice == MADV_DODUMP || advice == MADV_DONTDUMP ? 0 : __real_madvise(start, length, advice);
}

/*
 * Gains 5%. The collector reserves its heap and its tables, and then commits them 64 KB at a time. Here the start of both is
 * committed at once, which costs no memory until it is touched. That spares some 20 calls, and lets ProcessSetup have huge pages.
 */
enum { most_reservations = 2, least_reserved = 4 << 20, most_committed = 128 << 20 };

static struct { uintptr_t start, end; } committed[most_reservations];
static int reservations;

void *__real_mmap64(void *start, size_t length, int access, int flags, int file, off_t offset);
int __real_mprotect(void *start, size_t length, int access);

void *__wrap_mmap64(void *start, size_t length, int access, int flags, int file, off_t offset)
{
    void *mapped = __real_mmap64(start, length, access, flags, file, offset);
    for (int i = 0; i < reservations; i++)
    {
        if ((uintptr_t)mapped < committed[i].end && (uintptr_t)mapped + length > committed[i].start)
        {
            /*
             * The collector has given memory back, or trimmed its reservation so that another mapping took the place.
             * Only what lies above this mapping is still known to be committed.
             */
            committed[i].start = (uintptr_t)mapped + length;
        }
    }

    bool is_reservation = mapped != MAP_FAILED && start == NULL && access == PROT_NONE && length >= least_reserved;
    if (!is_reservation || reservations == most_reservations)
    {
        return mapped;
    }

    /* Where huge pages are the default, each first touch would otherwise clear 2 MB. */
    size_t ahead = length < most_committed ? length : most_committed;
    __real_madvise(mapped, ahead, MADV_NOHUGEPAGE);
    int error = __real_mprotect(mapped, ahead, PROT_READ | PROT_WRITE);
    committed[reservations].start = (uintptr_t)mapped;
    committed[reservations].end = error == 0 ? (uintptr_t)mapped + ahead : 0;
    reservations++;
    return mapped;
}

int __wrap_mprotect(void *start, size_t length, int access)
{
    uintptr_t first = (uintptr_t)start;
    for (int i = 0; i < reservations; i++)
    {
        if (access == (PROT_READ | PROT_WRITE) && first >= committed[i].start && first + length <= committed[i].end)
        {
            return 0;
        }
    }

    return __real_mprotect(start, length, access);
}

/*
 * Gains 2%. The C library would parse /proc/self/maps for the bounds of the main thread's stack. Linux puts the program's name
 * and one null pointer at its top, and lets it grow down as far as the limit.
 */
bool __real__Z24PalGetMaximumStackBoundsPPvS0_(void **low, void **high);

bool __wrap__Z24PalGetMaximumStackBoundsPPvS0_(void **low, void **high)
{
    const uintptr_t largest_stack = 64 << 20;
    struct rlimit limit = { 0 };
    getrlimit(RLIMIT_STACK, &limit);
    const char *name = (const char *)getauxval(AT_EXECFN);
    uintptr_t top = name == NULL ? 0 : (uintptr_t)name + strlen(name) + 1 + sizeof(void *);

    /* Another thread, or an emulator with a layout of its own, fails one of these. */
    bool is_main_thread = syscall(SYS_gettid) == getpid();
    bool is_usual = top % getauxval(AT_PAGESZ) == 0 && limit.rlim_cur <= largest_stack && top - (uintptr_t)&limit < limit.rlim_cur;
    if (!is_main_thread || !is_usual)
    {
        return __real__Z24PalGetMaximumStackBoundsPPvS0_(low, high);
    }

    *low = (void *)(top - limit.rlim_cur);
    *high = (void *)top;
    return true;
}

/*
 * Gains 3%. The finalizer's thread starts when the runtime first has work for it, which a short run never has.
 * GC.WaitForPendingFinalizers does not come this way, so xf8 must not call it.
 */
typedef uint32_t (*thread_body)(void *);

static thread_body waiting_finalizer;
static void *finalizer_argument;

bool __real__Z23PalStartFinalizerThreadPFjPvES_(thread_body body, void *argument);
void __real__Z20RhEnableFinalizationv(void);

bool __wrap__Z23PalStartFinalizerThreadPFjPvES_(thread_body body, void *argument)
{
    finalizer_argument = argument;
    waiting_finalizer = body;
    return true;
}

void __wrap__Z20RhEnableFinalizationv(void)
{
    thread_body body = __atomic_exchange_n(&waiting_finalizer, NULL, __ATOMIC_SEQ_CST);
    if (body != NULL)
    {
        __real__Z23PalStartFinalizerThreadPFjPvES_(body, finalizer_argument);
    }

    __real__Z20RhEnableFinalizationv();
}
