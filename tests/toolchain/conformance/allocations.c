/*
 * Preloaded, it counts the blocks that GLib has allocated and not freed, by the tag that was set
 * when each was allocated. The allocations of Deno and of other threads are not counted.
 */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <link.h>
#include <pthread.h>
#include <stdint.h>
#include <string.h>

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void __libc_free(void *block);

enum { BUCKETS = 1 << 16, TAGS = 1 << 12 };

typedef struct Entry {
  void *block;
  int tag;
  struct Entry *next;
} Entry;

static Entry *buckets[BUCKETS];
static int counts[TAGS];
static __thread int current_tag;
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

void set_allocation_tag(int tag) { current_tag = tag; }

int count_allocations(int tag) { return counts[tag]; }

static Entry **bucket_of(void *block) { return &buckets[(uintptr_t)block / 16 % BUCKETS]; }

static void *remember(void *block, void *caller) {
  struct dl_find_object found;
  if (!current_tag || !block || _dl_find_object(caller, &found) != 0) return block;
  if (!strstr(found.dlfo_link_map->l_name, "libglib-2.0")) return block;
  Entry *entry = __libc_malloc(sizeof(Entry));
  pthread_mutex_lock(&lock);
  *entry = (Entry){block, current_tag, *bucket_of(block)};
  *bucket_of(block) = entry;
  counts[current_tag]++;
  pthread_mutex_unlock(&lock);
  return block;
}

static void forget(void *block) {
  if (!*bucket_of(block)) return;
  pthread_mutex_lock(&lock);
  Entry **link = bucket_of(block);
  while (*link && (*link)->block != block) link = &(*link)->next;
  Entry *entry = *link;
  if (entry) {
    *link = entry->next;
    counts[entry->tag]--;
  }
  pthread_mutex_unlock(&lock);
  __libc_free(entry);
}

void *malloc(size_t size) { return remember(__libc_malloc(size), __builtin_return_address(0)); }

void *calloc(size_t count, size_t size) {
  return remember(__libc_calloc(count, size), __builtin_return_address(0));
}

void *realloc(void *block, size_t size) {
  forget(block);
  return remember(__libc_realloc(block, size), __builtin_return_address(0));
}

void free(void *block) {
  forget(block);
  __libc_free(block);
}
