/* Add one term's postings to the sums of the block of slots from `base` up to `limit`.
 * Part of sweep.h. */

/* `overlap` is a constant at each call, so that the compiler makes two loops. */
static inline void count_term(Search *search, Term *term, uint32_t base, uint32_t limit,
                              int overlap) {
    const int shift = search->file->weight_bits;
    const uint32_t mask = (UINT32_C(1) << shift) - 1, past = limit << shift, first = base << shift;
    const uint32_t *next = (const uint32_t *)term->next, *end = (const uint32_t *)term->end;
    const int32_t multiple = term->multiple, most = abs(multiple), sign = multiple < 0 ? -1 : 1;
    int16_t *counts = search->counts;
#define COUNT(posting)                                                            \
    do {                                                                          \
        uint32_t within = (posting) - first;                                      \
        int32_t units = (int32_t)(within & mask);                                 \
        counts[within >> shift] +=                                                \
            (int16_t)(overlap ? sign * (units < most ? units : most) : multiple * units); \
    } while (0)
    for (; end - next >= 4 && next[3] < past; next += 4) {
        PREFETCH(next, 4 * PF);
        COUNT(next[0]);
        COUNT(next[1]);
        COUNT(next[2]);
        COUNT(next[3]);
    }
    for (; next < end && *next < past; next++) COUNT(*next);
#undef COUNT
    term->next = (const uint8_t *)next;
}

static void add_tabulated_term(Search *search, Term *term, uint32_t base, uint32_t limit) {
    const int shift = search->file->weight_bits;
    const uint32_t mask = (UINT32_C(1) << shift) - 1, past = limit << shift;
    const uint32_t *next = (const uint32_t *)term->next, *end = (const uint32_t *)term->end;
    const double *shares = term->shares;
    for (double *sums = search->sums; next < end && *next < past; next++) {
        double *sum = sums + ((*next >> shift) - base);
        *sum = cut(*sum + shares[*next & mask]);
    }
    term->next = (const uint8_t *)next;
}

static void add_tame_wide_term(Search *search, Term *term, uint32_t base, uint32_t limit) {
    const int bytes = search->file->posting_bytes;
    const uint8_t *next = term->next, *end = term->end;
    const double weight = term->weight;
    for (double *sums = search->sums; next < end; next += bytes) {
        uint64_t posting = load_wide(next, bytes), slot = posting >> WORD_BITS;
        if (slot >= limit) break;
        sums[slot - base] = cut(sums[slot - base] + cut_product(weight, wide_weight(posting)));
    }
    term->next = next;
}

static inline uint64_t load_posting(const uint8_t *at, int bytes) {
    return bytes == NARROW_BYTES ? *(const uint32_t *)at : load_wide(at, bytes);
}

static inline double weight_of(const Inverted *file, uint64_t posting) {
    if (!file->unit) return wide_weight(posting);
    return file->unit * (int32_t)(posting & ((UINT32_C(1) << file->weight_bits) - 1));
}

static void add_any_term(Search *search, Term *term, uint32_t base, uint32_t limit) {
    const Inverted *file = search->file;
    for (; term->next < term->end; term->next += file->posting_bytes) {
        uint64_t posting = load_posting(term->next, file->posting_bytes);
        uint64_t slot = posting >> file->weight_bits;
        if (slot >= limit) break;
        double share = share_of(search->mode, term->weight, weight_of(file, posting));
        search->sums[slot - base] = fad(search->sums[slot - base], share);
    }
}

/* Returns whether the block has any posting. Terms go in ascending concept order. */
static int accumulate(Search *search, uint32_t base, uint32_t limit) {
    int overlap = search->mode == OVERLAP, any = 0;
    int tame_wide = search->summing == TAME && !search->file->unit && !overlap;
    for (Term *term = search->terms; term < search->terms + search->term_count; term++) {
        term->block = term->next;
        if (search->summing == COUNTED && overlap) count_term(search, term, base, limit, 1);
        else if (search->summing == COUNTED) count_term(search, term, base, limit, 0);
        else if (term->shares) add_tabulated_term(search, term, base, limit);
        else if (tame_wide) add_tame_wide_term(search, term, base, limit);
        else add_any_term(search, term, base, limit);
        any |= term->next != term->block;
    }
    return any;
}
