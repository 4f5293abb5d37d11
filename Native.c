/*
 * Spares the .NET runtime work at start-up that xf8 has no use for. Native.props links it into the static Linux binary with
 * --wrap: a call of NAME reaches __wrap_NAME, and __real_NAME is the original. Each gain is a share of a short assembly's time.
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

/* Gains 1%. The runtime would ask twice what the processor can do, and in a virtual machine each CPUID is a trap. */
int __real_minipal_getcpufeatures(void);

int __wrap_minipal_getcpufeatures(void)
{
    static int features;
    if (features == 0)
    {
        features = __real_minipal_getcpufeatures();
    }

    return features;
}

/*
 * Gains 2%. The C library would look in /proc for the program's folder, which only serves $ORIGIN in a search for libraries.
 * -1 is its own answer where there is no /proc.
 */
const char *__wrap__dl_get_origin(void) { return (const char *)-1; }

/* Gains 2%. As it starts, the collector would read from /proc how much memory is in use. Only that first answer is rounded to 0. */
bool __real__Z21GetPhysicalMemoryUsedPm(size_t *used);

bool __wrap__Z21GetPhysicalMemoryUsedPm(size_t *used)
{
    static bool was_asked;
    if (was_asked)
    {
        return __real__Z21GetPhysicalMemoryUsedPm(used);
    }

    was_asked = true;
    *used = 0;
    return true;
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
enum { heap_reservation = 0, most_reservations = 2, least_reserved = 4 << 20, most_committed = 128 << 20 };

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

/*
 * Gains 2%. A small commit of heap is about to be filled, and one call faults its pages in more cheaply than a touch of each.
 * A large one is for an array, which may stay partly empty. Linux before 5.14 refuses the advice, which does no harm.
 */
static void prefault_heap(void *start, size_t length)
{
    enum { populate_write = 23, least = 64 << 10, most = 256 << 10 };
    if (length >= least && length <= most)
    {
        __real_madvise(start, length, populate_write);
    }
}

int __wrap_mprotect(void *start, size_t length, int access)
{
    uintptr_t first = (uintptr_t)start;
    for (int i = 0; i < reservations; i++)
    {
        if (access == (PROT_READ | PROT_WRITE) && first >= committed[i].start && first + length <= committed[i].end)
        {
            if (i == heap_reservation)
            {
                prefault_heap(start, length);
            }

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

/*
 * Gains 4%, and more as the binary grows. The runtime makes a pinned object for each class with static fields, over a thousand,
 * and each would take the collector's slow path. Here they are cut from the end of a block that is typed as free space, so the
 * heap is always what it could be anyway: whole objects with gaps between them. A collection would reuse the rest of the block,
 * but none comes this early, and nothing is cut later.
 */
struct type { uint32_t flags, base_size; };
struct object { const struct type *type; };
struct free_space { struct object header; uint32_t length; };

enum { pinned_heap_flag = 64, block_length = 4096 };

static bool is_starting;
static struct free_space *block;

extern const struct type g_FreeObjectEEType;
void RhAllocateNewArray(const struct type *type, uint32_t length, uint32_t flags, struct free_space **result);
void __real_RhAllocateNewObject(const struct type *type, uint32_t flags, struct object **result);
void __real_InitializeModules(void *image, void **modules, int module_count, void **functions, int function_count);

void __wrap_InitializeModules(void *image, void **modules, int module_count, void **functions, int function_count)
{
    is_starting = true;
    __real_InitializeModules(image, modules, module_count, functions, function_count);
    is_starting = false;
}

void __wrap_RhAllocateNewObject(const struct type *type, uint32_t flags, struct object **result)
{
    bool is_for_statics = is_starting && flags == pinned_heap_flag && type->base_size <= block_length;
    if (is_for_statics && (block == NULL || block->length < type->base_size))
    {
        RhAllocateNewArray(&g_FreeObjectEEType, block_length, flags, &block);
    }

    if (!is_for_statics || block == NULL)
    {
        __real_RhAllocateNewObject(type, flags, result);
        return;
    }

    /* Free space takes up its base size and its length. Both sizes are multiples of 8, and the block came zeroed. */
    block->length -= type->base_size;
    struct object *cut = (struct object *)((char *)block + g_FreeObjectEEType.base_size + block->length);
    cut->type = type;
    *result = cut;
}
