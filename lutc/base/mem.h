/* Allocation that cannot fail. Every block belongs to an arena and is freed with it. */
#ifndef LUTC_BASE_MEM_H
#define LUTC_BASE_MEM_H

#include <stddef.h>

typedef union arena {
    struct {
        union arena *previous, *next;
    } link;
    max_align_t alignment;
} arena;

/* Makes `owner` (zeroed before first use) receive new blocks; returns the arena it replaces. */
arena *mem_enter(arena *owner);
arena *mem_current(void);
/* Frees every block of `owner`, which can then be used again. */
void mem_release(arena *owner);

void *mem_alloc(size_t size) __attribute__((returns_nonnull)); /* zeroed */
void *mem_resize(void *block, size_t size) __attribute__((returns_nonnull));
void mem_free(void *block);
void *mem_copy(const void *bytes, size_t size) __attribute__((returns_nonnull)); /* adds a NUL */

#define NEW(type) ((type *)mem_alloc(sizeof(type)))
#define NEW_ARRAY(type, count) ((type *)mem_alloc(sizeof(type) * (size_t)(count)))
#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define LESSER(a, b) ((a) < (b) ? (a) : (b))
#define GREATER(a, b) ((a) > (b) ? (a) : (b))

/* A growing array. Pushing may move the items. */
#define LIST(type)                                                                                 \
    struct {                                                                                       \
        type *items;                                                                               \
        int count, capacity;                                                                       \
    }
void *mem_make_room(void *items, int count, int *capacity, size_t item_size)
    __attribute__((returns_nonnull));
#define PUSH(list, ...)                                                                            \
    do {                                                                                           \
        (list).items =                                                                             \
            mem_make_room((list).items, (list).count, &(list).capacity, sizeof *(list).items);     \
        (list).items[(list).count] = (__VA_ARGS__);                                                \
        (list).count++;                                                                            \
    } while (0)
#define LAST(list) ((list).items[(list).count - 1])
#define EACH(type, item, list)                                                                     \
    for (type *item = (list).items; (list).count && item < (list).items + (list).count; item++)

typedef LIST(const char *) string_list;
typedef LIST(unsigned char) byte_list;

#endif
