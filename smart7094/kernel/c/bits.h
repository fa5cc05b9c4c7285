/* Sets of small numbers, 64 to a word. */
#ifndef BITS_H
#define BITS_H

#include <stdint.h>

static inline int count_bits(uint64_t word) {
#ifdef __GNUC__
    return __builtin_popcountll(word);
#else
    int count = 0;
    for (; word; word &= word - 1) count++;
    return count;
#endif
}

/* The place of the lowest bit of a word that is not zero. */
static inline int lowest_bit(uint64_t word) {
#ifdef __GNUC__
    return __builtin_ctzll(word);
#else
    return count_bits(~word & (word - 1));
#endif
}

static inline int bit_length(uint64_t word) {
    int length = 0;
    for (int step = 32; step; step /= 2)
        if (word >> step) word >>= step, length += step;
    return length + (int)word;
}

static inline void set_bit(uint64_t *set, uint32_t number) {
    set[number / 64] |= UINT64_C(1) << number % 64;
}

static inline int has_bit(const uint64_t *set, uint32_t number) {
    return set[number / 64] >> number % 64 & 1;
}

#endif
