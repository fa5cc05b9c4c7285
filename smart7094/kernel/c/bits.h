/* Sets of small numbers, 64 to a word. */
#ifndef BITS_H
#define BITS_H

#include <stdint.h>

#ifdef _MSC_VER
#include <intrin.h>
static inline int lowest_bit(uint64_t word) {
    unsigned long place;
    _BitScanForward64(&place, word);
    return (int)place;
}
#else
static inline int lowest_bit(uint64_t word) { return __builtin_ctzll(word); }
#endif

static inline void set_bit(uint64_t *set, uint32_t number) {
    set[number / 64] |= UINT64_C(1) << number % 64;
}

static inline int has_bit(const uint64_t *set, uint32_t number) {
    return set[number / 64] >> number % 64 & 1;
}

#endif
