/* The inner loops for x86 processors with AVX2, which are recognized at run time. */
#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>
#include <stdlib.h>

#include "bits.h"
#include "search.h"

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,bmi,bmi2,popcnt"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2,bmi,bmi2,popcnt")
#endif

static inline __m256i sixteen(const int16_t *counts, int which) {
    return _mm256_loadu_si256((const __m256i *)counts + which);
}

static inline uint64_t bits_of_flags(__m256i low, __m256i high) {
    __m256i bytes = _mm256_permute4x64_epi64(_mm256_packs_epi16(low, high), 0xD8);
    return (uint32_t)_mm256_movemask_epi8(bytes);
}

#define COMPARE_64(compare, counts, value)                                                         \
    (bits_of_flags(compare(sixteen(counts, 0), value), compare(sixteen(counts, 1), value)) |       \
     bits_of_flags(compare(sixteen(counts, 2), value), compare(sixteen(counts, 3), value)) << 32)

static inline uint64_t equal_to(const int16_t *counts, int16_t value) {
    return COMPARE_64(_mm256_cmpeq_epi16, counts, _mm256_set1_epi16(value));
}

static inline uint64_t above(const int16_t *counts, int16_t value) {
    return COMPARE_64(_mm256_cmpgt_epi16, counts, _mm256_set1_epi16(value));
}

static inline int lowest_bit_or_any(uint64_t word) { return (int)_tzcnt_u64(word); }

#include "sweep.h"

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif

const Loops *vector_loops(void) {
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") ? &loops : NULL;
}

#else
#include "search.h"

const Loops *vector_loops(void) { return NULL; }
#endif
