/* Arenas on top of malloc. */
#include "base/mem.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* An arena is the head of a ring; each block starts with its own link in that ring. */
static arena process_arena;
static arena *current = &process_arena;

static void *or_exit(void *block) {
    if (!block) {
        fputs("lutc: error: out of memory\n", stderr);
        exit(2);
    }
    return block;
}

arena *mem_enter(arena *owner) {
    arena *replaced = current;
    current = owner;
    return replaced;
}

arena *mem_current(void) {
    return current;
}

void mem_release(arena *owner) {
    arena *block = owner->link.next;
    while (block && block != owner) {
        arena *next = block->link.next;
        free(block);
        block = next;
    }
    owner->link.next = owner->link.previous = NULL;
}

static void *join_neighbours(arena *block) {
    block->link.previous->link.next = block;
    block->link.next->link.previous = block;
    return block + 1;
}

void *mem_alloc(size_t size) {
    arena *block = or_exit(calloc(1, sizeof *block + size));
    block->link.previous = current;
    block->link.next = current->link.next ? current->link.next : current;
    return join_neighbours(block);
}

void *mem_resize(void *block, size_t size) {
    if (!block)
        return mem_alloc(size);
    return join_neighbours(or_exit(realloc((arena *)block - 1, sizeof(arena) + size)));
}

void mem_free(void *block) {
    if (!block)
        return;
    arena *header = (arena *)block - 1;
    header->link.previous->link.next = header->link.next;
    header->link.next->link.previous = header->link.previous;
    free(header);
}

void *mem_copy(const void *bytes, size_t size) {
    void *copy = mem_alloc(size + 1);
    if (size)
        memcpy(copy, bytes, size);
    return copy;
}

void *mem_make_room(void *items, int count, int *capacity, size_t item_size) {
    if (items && count < *capacity)
        return items;
    *capacity = count < 4 ? 8 : count * 2;
    return mem_resize(items, (size_t)*capacity * item_size);
}
