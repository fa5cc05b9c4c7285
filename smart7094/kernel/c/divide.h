/* Turn the pending numerators into correlations, and those into keys. Part of sweep.h.
 * The loops have no branches, so that the compiler makes vector code of them. */

static inline double unless_small(double value, double test) {
    return double_of(bits_of(value) & (0 - (uint64_t)(fabs(test) >= SMALLEST_WORD)));
}

static inline void divide_batch(const Search *search, const int32_t *slots, double *restrict words,
                                int count) {
    const double size = search->size;
    if (search->mode == COSINE) {
        const double *squares = search->file->squares;
        for (int i = 0; i < count; i++) {
            double product = cut_product(size, squares[slots[i]]);
            words[i] = unless_small(cut(words[i] / square_root(product)), product);
        }
    } else if (search->mode == OVERLAP) {
        const double *totals = search->file->totals;
        for (int i = 0; i < count; i++) {
            double total = totals[slots[i]] < size ? totals[slots[i]] : size;
            words[i] = unless_small(cut(words[i] / total), total);
        }
    }
}

static inline void keep_batch(Search *search, const int32_t *slots, const double *words,
                              int count) {
    const int32_t *document = search->file->document;
    const uint64_t bound = search->bound;
    uint64_t *restrict keys = search->keys + search->key_count, spilled = 0, zeros = 0;
    for (int i = 0; i < count; i++) {
        double word = unless_small(words[i], words[i]);
        spilled |= fabs(word) >= PAST_LARGEST_WORD;
        zeros |= word == 0;
        keys[i] = key_of(word, (uint32_t)document[slots[i]]);
    }
    search->spilled |= (int)spilled;
    int kept = count;
    if (zeros || bound != UINT64_MAX) {
        kept = 0;
        for (int i = 0; i < count; i++) {
            uint64_t key = keys[kept] = keys[i];
            kept += (key <= bound) & ((key & ~DOCUMENT_MASK) != ZERO_KEY);
        }
    }
    search->key_count += kept;
}

static void settle_pending(Search *search) {
    for (int64_t done = 0; done < search->pending; done += BATCH) {
        int count = search->pending - done < BATCH ? (int)(search->pending - done) : BATCH;
        divide_batch(search, search->slots + done, search->numerators + done, count);
        keep_batch(search, search->slots + done, search->numerators + done, count);
    }
    search->pending = 0;
    if (search->key_count >= search->prune_at && !search->spilled) prune_keys(search);
}

/* Wait for a full batch, unless fewer would let the bound be tightened. */
static inline void settle_if_due(Search *search) {
    if (search->pending >= BATCH || search->key_count + search->pending >= search->prune_at)
        settle_pending(search);
}
