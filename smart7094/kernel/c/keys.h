/* A key is a correlation and a document in one integer, so that ascending keys are the ranking:
 * the best word first, and ties in document order. */
#ifndef KEYS_H
#define KEYS_H

#include "float7094.h"

#define DOCUMENT_BITS 28
#define DOCUMENT_MASK ((UINT64_C(1) << DOCUMENT_BITS) - 1)
#define ZERO_KEY (UINT64_C(1) << 63) /* document 0 at correlation 0 */

/* A magnitude's exponent and fraction, as they lie in a double, count up from 1 with this off. */
#define BELOW_SMALLEST (((uint64_t)(1023 - 129) << 26) - 1)

static inline uint64_t key_of(double word, uint32_t document) {
    uint64_t steps = (bits_of(fabs(word)) >> SPARE_BITS) - BELOW_SMALLEST;
    uint64_t negative = 0 - (bits_of(word) >> 63);
    steps &= 0 - (uint64_t)(word != 0);
    return (ZERO_KEY - (((steps ^ negative) - negative) << DOCUMENT_BITS)) | document;
}

static inline uint32_t document_of(uint64_t key) { return (uint32_t)(key & DOCUMENT_MASK); }

static inline double correlation_of(uint64_t key) {
    int64_t steps = (int64_t)(ZERO_KEY >> DOCUMENT_BITS) - (int64_t)(key >> DOCUMENT_BITS);
    double size = double_of(((uint64_t)(steps < 0 ? -steps : steps) + BELOW_SMALLEST) << SPARE_BITS);
    return steps > 0 ? size : steps < 0 ? -size : 0;
}

/* Sort keys, which all differ, with as much room again in `spare`. */
void sort_keys(uint64_t *keys, uint64_t *spare, int64_t count);

/* A key that `wanted` of these do not exceed, and usually few more. */
uint64_t bound_of_best(const uint64_t *keys, int64_t count, int64_t wanted);

/* Drop the keys past a bound, keeping the order of the others. Returns how many are left. */
int64_t keep_keys(uint64_t *keys, int64_t count, uint64_t bound);

/* How many sorted keys are less than this one. */
int64_t keys_before(const uint64_t *keys, int64_t count, uint64_t key);

#endif
