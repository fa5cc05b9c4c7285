/* The inner loops, compiled once for each instruction set. The file that includes this one defines
 * `equal_to` and `above`, which give a bit for each of 64 counts, and `lowest_bit_or_any`, which
 * accepts 0. */
#include <stdlib.h>

#include "bits.h"
#include "byte_places.h"
#include "hints.h"
#include "search.h"

enum { POSTINGS_AHEAD = 512 }; /* bytes */

/* A document in this run of slots must have a greater numerator to come within the bound. */
static inline double least_numerator(const Search *search, uint32_t run) {
    const Inverted *file = search->file;
    if (search->mode == INNER) return search->cutoff;
    if (search->mode == COSINE) return search->cutoff * search->root * file->least_roots[run];
    double total = file->least_totals[run];
    return search->cutoff * (total < search->size ? total : search->size);
}

static inline double least_in_block(const Search *search, uint32_t base, uint32_t limit) {
    if (!search->cutoff) return -INFINITY;
    double least = least_numerator(search, base / RUN);
    for (uint32_t run = base / RUN; search->mode == OVERLAP && run * RUN < limit; run++)
        if (least_numerator(search, run) < least) least = least_numerator(search, run);
    return least;
}

/* List the places of a word's bits, `step` at a time to spare the branches. It writes past the end.
 * The stores are volatile because gathering them into vectors is slower. */
static inline int list_bits(uint64_t word, int first, volatile uint16_t *places, int step) {
    int count = count_bits(word);
    do {
        for (int i = 0; i < step; i++, word &= word - 1)
            *places++ = (uint16_t)(first + lowest_bit_or_any(word));
    } while (word);
    return count;
}

static inline const uint64_t *sums_for(const Search *search) {
    return search->mode == OVERLAP ? search->file->totals : search->file->squares;
}

#include "divide.h"
#include "real_sums.h"
#include "whole_sums.h"

/* Real sums have one threshold a block, and norms grow fastest in the first slots. */
static inline uint32_t block_size(const Search *search, uint32_t base) {
    int bounded = search->cutoff || search->prune_at < search->file->documents;
    if (search->summing == COUNTED || !bounded || base >= BLOCK) return BLOCK;
    return base ? base : RUN;
}

static void sweep(Search *search) {
    const uint32_t documents = (uint32_t)search->file->documents;
    int fruitful = 0;
    for (uint32_t base = 0, limit; base < documents; base = limit) {
        limit = base + block_size(search, base);
        if (limit > documents) limit = documents;
        if (search->summing == COUNTED) {
            if (count_block(search, base, limit)) harvest_counts(search, base, limit);
        } else if (fruitful || !screened_out(search, base, limit)) {
            sum_block(search, base, limit);
            fruitful = harvest_sums(search, base, limit);
        }
    }
    settle_pending(search);
}

/* The first `count` numbers whose bits are clear. Most are, so they go out a byte at a time. */
static void list_unmarked(const uint64_t *marks, int64_t count, int32_t *numbers) {
    int32_t *end = numbers + count;
    uint32_t first = 0;
    for (; end - numbers >= 64; first += 64) {
        uint64_t word = ~marks[first / 64];
        UNROLLED
        for (uint32_t i = 0; i < 64; i += 8, word >>= 8) {
            for (int j = 0; j < 8; j++)
                numbers[j] = byte_places[word & 0xFF][j] + (int32_t)(first + i);
            numbers += byte_bits[word & 0xFF];
        }
    }
    for (; numbers < end; first++)
        if (!has_bit(marks, first)) *numbers++ = (int32_t)first;
}

/* Fill in how many members come before each word, for `count_before`. Returns how many in all. */
static uint32_t count_before_words(const uint64_t *set, int64_t words, uint32_t *before) {
    uint32_t count = 0;
    for (int64_t word = 0; word < words; word++) {
        before[word] = count;
        count += (uint32_t)count_bits(set[word]);
    }
    return count;
}

static const Loops loops = {sweep, list_unmarked, count_before_words};
