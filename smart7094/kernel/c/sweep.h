/* The inner loops, compiled once for each instruction set. The file that includes this one first
 * defines `not_zero`, a bit for each of 64 counts, and `list_byte`, the places of a byte's bits. */
#include <stdlib.h>

#include "bits.h"
#include "hints.h"
#include "search.h"
#ifndef PF
#define PF 128
#endif

#include "accumulate.h"
#include "divide.h"

/* A document in this run of slots must have a greater numerator to come within the bound. */
static inline double least_numerator(const Search *search, uint32_t run) {
    if (search->mode == INNER) return search->cutoff;
    if (search->mode == COSINE) return search->cutoff * search->root * search->file->least_roots[run];
    double total = search->file->least_totals[run];
    return search->cutoff * (total < search->size ? total : search->size);
}

/* Clear the counts of a run that are not above `floor`. Returns whether any is left. */
static inline int sieve_run(int16_t *counts, int16_t floor) {
    int16_t left = 0;
    UNROLLED
    for (int i = 0; i < RUN; i++) left |= counts[i] = counts[i] > floor ? counts[i] : 0;
    return left;
}

/* List the places of a word's bits, eight at a time to spare the branches. Writes past the end. */
static inline int list_bits(uint64_t word, int32_t first, int32_t *places) {
    int count = count_bits(word);
    for (int32_t *next = places; word; next += 8)
        for (int i = 0; i < 8; i++, word &= word - 1)
            next[i] = first + lowest_bit(word | UINT64_C(1) << 63);
    return count;
}

static inline void harvest_run(Search *search, int16_t *counts, int32_t first) {
    int32_t *slots = search->slots + search->pending;
    double *numerators = search->numerators + search->pending, unit = search->unit;
    int found = 0;
    for (int i = 0; i < RUN; i += 64) found += list_bits(not_zero(counts + i), first + i, slots + found);
    for (int i = 0; i < found; i++) {
        numerators[i] = counts[slots[i] - first] * unit;
        counts[slots[i] - first] = 0;
    }
    search->pending += found;
}

/* Counts are small enough to be scanned whole, against a whole-number threshold. */
static void harvest_counts(Search *search, uint32_t base, uint32_t limit) {
    double inverse = 1 / search->unit;
    for (uint32_t first = base; first < limit; first += RUN) {
        int16_t *counts = search->counts + (first - base);
        double least = least_numerator(search, first / RUN) * inverse;
        if (least >= 1 && !sieve_run(counts, least < INT16_MAX ? (int16_t)least : INT16_MAX)) continue;
        harvest_run(search, counts, (int32_t)first);
        settle_if_due(search);
    }
}

static inline double least_in_block(const Search *search, uint32_t base, uint32_t limit) {
    double least = INFINITY;
    for (uint32_t run = base / RUN; run * RUN < limit; run++) {
        double of_run = least_numerator(search, run);
        least = of_run < least ? of_run : least;
    }
    return search->cutoff ? least : -INFINITY;
}

/* Doubles are not scanned: the block's postings are walked again, and a sum once read is 0. */
static inline void harvest_sums(Search *search, uint32_t base, uint32_t limit, int bytes) {
    const int shift = search->file->weight_bits;
    double *sums = search->sums, cutoff = -1, least = 0;
    for (const Term *term = search->terms; term < search->terms + search->term_count; term++) {
        if (cutoff != search->cutoff) least = least_in_block(search, base, limit);
        cutoff = search->cutoff;
        int64_t pending = search->pending;
        for (const uint8_t *at = term->block, *end = term->next; at < end; at += bytes) {
            uint32_t slot = (uint32_t)(load_posting(at, bytes) >> shift);
            double sum = sums[slot - base];
            sums[slot - base] = 0;
            if (sum < least) continue;
            search->slots[pending] = (int32_t)slot;
            search->numerators[pending] = sum;
            pending += sum != 0;
        }
        search->pending = pending;
        settle_if_due(search);
    }
}

static void sweep(Search *search) {
    const Inverted *file = search->file;
    for (uint32_t base = 0; base < file->documents; base += BLOCK) {
        uint32_t limit = base + BLOCK < file->documents ? base + BLOCK : (uint32_t)file->documents;
        if (!accumulate(search, base, limit)) continue;
        if (search->summing == COUNTED) harvest_counts(search, base, limit);
        else if (file->unit) harvest_sums(search, base, limit, NARROW_BYTES);
        else harvest_sums(search, base, limit, file->posting_bytes);
    }
    settle_pending(search);
}

/* The first `count` numbers whose bits are clear. Most are, so they go out a byte at a time. */
static void list_unmarked(const uint64_t *marks, int64_t count, int32_t *numbers) {
    int32_t *end = numbers + count;
    uint32_t first = 0;
    for (; end - numbers >= 64; first += 64) {
        uint64_t word = ~marks[first / 64];
        for (uint32_t i = 0; i < 64; i += 8, word >>= 8)
            numbers += list_byte((uint8_t)word, (int32_t)(first + i), numbers);
    }
    for (; numbers < end; first++)
        if (!has_bit(marks, first)) *numbers++ = (int32_t)first;
}
