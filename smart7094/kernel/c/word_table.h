/* A set of words, numbered from 0 in the order of their entry. */
#ifndef WORD_TABLE_H
#define WORD_TABLE_H

#include <stdint.h>
#include <string.h>

typedef struct {
    uint64_t head; /* the first eight letters, which settle most comparisons without a fetch */
    uint32_t hash;
    uint32_t number; /* plus one; zero marks an empty slot */
} word_slot;

struct word_table {
    word_slot *slots;
    uint32_t mask;
    int32_t count;
    uint8_t *letters; /* every word, each followed by a newline */
    int64_t *starts;
    int64_t letters_room;
};

#define NO_WORD (-1)

struct word_table *word_table_new(void);
/* Each newline-ended word of `list`, or NULL if memory runs out. */
struct word_table *word_table_of(const uint8_t *list, int64_t size);
/* The word's number, entering it if it is new; NO_WORD if memory runs out. */
int32_t word_table_enter(struct word_table *table, const uint8_t *word, int64_t length);
int32_t word_table_find(const struct word_table *table, const uint8_t *word, int64_t length);

static inline int64_t word_length(const struct word_table *table, int32_t number) {
    return table->starts[number + 1] - table->starts[number] - 1;
}

#endif
