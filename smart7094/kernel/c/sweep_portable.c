/* The inner loops in plain C, of which compilers make SSE2 or NEON. */
#include "search.h"

static inline uint64_t not_zero(const int16_t *counts) {
    uint8_t flags[64];
    for (int i = 0; i < 64; i++) flags[i] = counts[i] != 0;
    uint64_t word = 0;
    /* The product gathers the low bits of eight bytes in its top byte. */
    for (int i = 0; i < 64; i += 8)
        word |= load_wide(flags + i, 8) * UINT64_C(0x0102040810204080) >> 56 << i;
    return word;
}

static inline int list_byte(uint8_t byte, int32_t first, int32_t *places) {
    int count = 0;
    for (int i = 0; i < 8; i++) {
        places[count] = first + i;
        count += byte >> i & 1;
    }
    return count;
}

#include "sweep.h"

const Loops portable_loops = {sweep, list_unmarked};
