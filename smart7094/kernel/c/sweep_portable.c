/* The inner loops in plain C, of which compilers make SSE2 or NEON. */
#include "bits.h"
#include "search.h"

/* The product gathers the low bits of eight bytes in its top byte. */
static inline uint64_t bits_of_flags(const uint8_t flags[64]) {
    uint64_t word = 0;
    for (int i = 0; i < 64; i += 8)
        word |= load_wide(flags + i, 8) * UINT64_C(0x0102040810204080) >> 56 << i;
    return word;
}

static inline uint64_t equal_to(const int16_t *counts, int16_t value) {
    uint8_t flags[64];
    for (int i = 0; i < 64; i++) flags[i] = counts[i] == value;
    return bits_of_flags(flags);
}

static inline uint64_t above(const int16_t *counts, int16_t value) {
    uint8_t flags[64];
    for (int i = 0; i < 64; i++) flags[i] = counts[i] > value;
    return bits_of_flags(flags);
}

static inline int lowest_bit_or_any(uint64_t word) { return lowest_bit(word | UINT64_C(1) << 63); }

#include "sweep.h"

const Loops *portable_loops(void) { return &loops; }
