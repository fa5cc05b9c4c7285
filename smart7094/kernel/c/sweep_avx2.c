/* The inner loops for x86 processors with AVX2, which are recognized at run time. */
#if defined(__x86_64__) && defined(__GNUC__)
#include <immintrin.h>
#include <stdlib.h>

#include "byte_places.h"
#include "search.h"

#ifdef __clang__
#pragma clang attribute push(__attribute__((target("avx2,bmi,bmi2,popcnt"))), apply_to = function)
#else
#pragma GCC push_options
#pragma GCC target("avx2,bmi,bmi2,popcnt")
#endif

static inline uint64_t zero_of_32(const int16_t *counts) {
    const __m256i *halves = (const __m256i *)counts;
    __m256i bytes = _mm256_packs_epi16(_mm256_loadu_si256(halves), _mm256_loadu_si256(halves + 1));
    __m256i flags = _mm256_cmpeq_epi8(bytes, _mm256_setzero_si256());
    return (uint32_t)_mm256_movemask_epi8(_mm256_permute4x64_epi64(flags, 0xD8));
}

static inline uint64_t not_zero(const int16_t *counts) {
    return ~(zero_of_32(counts) | zero_of_32(counts + 32) << 32);
}

static inline int list_byte(uint8_t byte, int32_t first, int32_t *places) {
    __m256i shifts = _mm256_setr_epi32(0, 4, 8, 12, 16, 20, 24, 28);
    __m256i packed = _mm256_srlv_epi32(_mm256_set1_epi32((int32_t)byte_places[byte]), shifts);
    __m256i within = _mm256_and_si256(packed, _mm256_set1_epi32(7));
    _mm256_storeu_si256((__m256i *)places, _mm256_add_epi32(within, _mm256_set1_epi32(first)));
    return byte_bits[byte];
}

#include "sweep.h"

#ifdef __clang__
#pragma clang attribute pop
#else
#pragma GCC pop_options
#endif

const Loops *vector_loops(void) {
    static const Loops loops = {sweep, list_unmarked};
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2") ? &loops : NULL;
}

#else
#include "search.h"

const Loops *vector_loops(void) { return NULL; }
#endif
