#include "search.h"

#include <stdlib.h>

/* More than the three cuts of a cosine can take away or add. */
#define MARGIN (1 - 0x1p-22)

enum { LEAST_SURPLUS = 32 };

int search_has_vectors(void) { return vector_loops() != NULL; }

Search *search_new(const Inverted *file, const Rows *requests, Mode mode, int vectors) {
    Search *search = malloc(sizeof *search);
    if (!search) return NULL;
    int64_t longest = 0;
    for (int64_t row = 0; row < requests->count; row++)
        if (requests->indptr[row + 1] - requests->indptr[row] > longest)
            longest = requests->indptr[row + 1] - requests->indptr[row];
    size_t documents = (size_t)file->documents;
    size_t block = documents < BLOCK ? (documents / RUN + 1) * RUN : BLOCK;
    search->file = file;
    search->requests = requests;
    search->loops = vectors && vector_loops() ? vector_loops() : &portable_loops;
    search->mode = mode;
    search->terms = malloc((size_t)(longest + 1) * sizeof(Term));
    search->keys = malloc((documents + 1) * sizeof(uint64_t));
    search->spare = malloc((documents + 1) * sizeof(uint64_t));
    search->marks = malloc((documents / 64 + 1) * sizeof(uint64_t));
    search->counts = calloc(block, sizeof(int16_t));
    search->sums = calloc(block, sizeof(double));
    if (search->terms && search->keys && search->spare && search->marks && search->counts &&
        search->sums)
        return search;
    search_free(search);
    return NULL;
}

void search_free(Search *search) {
    free(search->terms);
    free(search->keys);
    free(search->spare);
    free(search->marks);
    free(search->counts);
    free(search->sums);
    free(search);
}

static void set_bound(Search *search, uint64_t bound) {
    search->bound = bound < ZERO_KEY ? bound : UINT64_MAX;
    search->cutoff = bound < ZERO_KEY ? correlation_of(bound) * MARGIN : 0;
}

void prune_keys(Search *search) {
    uint64_t bound = bound_of_best(search->keys, search->key_count, search->wanted);
    if (bound < ZERO_KEY && bound < search->bound) {
        set_bound(search, bound);
        search->key_count = keep_keys(search->keys, search->key_count, bound);
    }
    search->prune_at = search->key_count + search->key_count / 2 + LEAST_SURPLUS;
}

int find_keys(Search *search, int64_t request, int64_t wanted, uint64_t bound) {
    search->key_count = search->pending = search->spilled = 0;
    search->wanted = wanted;
    search->prune_at = wanted + wanted / 2 + LEAST_SURPLUS;
    set_bound(search, bound);
    if (!plan_request(search, request)) return 0;
    search->loops->sweep(search);
    return !search->spilled;
}
