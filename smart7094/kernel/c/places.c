/* The ranks of a few documents, by counting those ahead of them. Keys are tallied in buckets, and
 * only those that share a bucket with a chosen document are put in order. */
#include "bits.h"
#include "search.h"

enum { BUCKET_BITS = 10, BUCKETS = (1 << BUCKET_BITS) + 2 };

/* Equal buckets from the best chosen word to the worst, with one before and one after. */
typedef struct {
    uint64_t origin, last;
    int shift;
    uint8_t chosen[BUCKETS];
    uint32_t ahead[BUCKETS]; /* keys in earlier buckets that hold no chosen document */
    int64_t close;           /* keys in the buckets that do */
    int64_t positive;
} Tally;

static inline uint64_t bucket_of(const Tally *tally, uint64_t key) {
    uint64_t coarse = key >> tally->shift;
    coarse = coarse < tally->origin ? tally->origin : coarse;
    return (coarse > tally->last ? tally->last : coarse) - tally->origin;
}

static inline int is_zero(uint64_t key) { return (key & ~DOCUMENT_MASK) == ZERO_KEY; }

/* Leave each chosen document's key in spare[document], and mark every document that has one. */
static void find_chosen(Search *search, const int32_t *chosen, int64_t count) {
    uint64_t *marks = search->marks, *key_by_document = search->spare;
    const uint64_t *keys = search->keys;
    memset(marks, 0, (size_t)(search->file->documents / 64 + 1) * sizeof *marks);
    for (int64_t i = 0; i < count; i++) {
        set_bit(marks, (uint32_t)chosen[i]);
        key_by_document[chosen[i]] = key_of(0, (uint32_t)chosen[i]);
    }
    for (int64_t i = 0, end = search->key_count; i < end; i++) {
        uint64_t key = keys[i];
        if (has_bit(marks, document_of(key))) key_by_document[document_of(key)] = key;
        set_bit(marks, document_of(key));
    }
    for (int64_t i = 0; i < count; i++)
        if (is_zero(key_by_document[chosen[i]]))
            marks[chosen[i] / 64] &= ~(UINT64_C(1) << chosen[i] % 64);
}

static void lay_out_buckets(Tally *tally, const int32_t *chosen, const double *words,
                            int64_t count) {
    uint64_t best = UINT64_MAX, worst = 0;
    for (int64_t i = 0; i < count; i++) {
        if (words[i] == 0) continue;
        uint64_t key = key_of(words[i], (uint32_t)chosen[i]);
        best = key < best ? key : best;
        worst = key > worst ? key : worst;
    }
    if (!worst) best = worst = ZERO_KEY;
    int shift = bit_length(worst - best) - (BUCKET_BITS - 1);
    tally->shift = shift > DOCUMENT_BITS ? shift : DOCUMENT_BITS;
    tally->origin = (best >> tally->shift) - 1;
    tally->last = (worst >> tally->shift) + 1;
    memset(tally->chosen, 0, sizeof tally->chosen);
    for (int64_t i = 0; i < count; i++)
        if (words[i] != 0) tally->chosen[bucket_of(tally, key_of(words[i], 0))] = 1;
}

/* Leave the close keys, sorted, at the front of the search's. */
static void tally_keys(Tally *restrict tally, Search *search) {
    uint64_t *keys = search->keys;
    int64_t close = 0, negative = 0;
    memset(tally->ahead, 0, sizeof tally->ahead);
    for (int64_t i = 0, end = search->key_count; i < end; i++) {
        uint64_t key = keys[i], bucket = bucket_of(tally, key);
        tally->ahead[bucket]++;
        negative += key >> 63;
        keys[close] = key;
        close += tally->chosen[bucket];
    }
    for (uint32_t bucket = 0, ahead = 0; bucket <= tally->last - tally->origin; bucket++) {
        uint32_t size = tally->chosen[bucket] ? 0 : tally->ahead[bucket];
        tally->ahead[bucket] = ahead;
        ahead += size;
    }
    tally->close = close;
    tally->positive = search->key_count - negative;
    sort_keys(keys, search->spare, close);
}

/* Leave in spare[w] the number of marks before word w. */
static void count_marks(Search *search) {
    uint64_t marked = 0;
    for (int64_t word = 0; word <= search->file->documents / 64; word++) {
        search->spare[word] = marked;
        marked += (uint64_t)count_bits(search->marks[word]);
    }
}

typedef struct {
    int64_t rank, first, last;
} Place;

static Place place_of(const Search *search, const Tally *tally, double word, int32_t document) {
    int64_t zeros = search->file->documents - search->key_count;
    if (word == 0) {
        uint64_t earlier = search->marks[document / 64] & ((UINT64_C(1) << document % 64) - 1);
        int64_t unmarked = document - (int64_t)search->spare[document / 64] - count_bits(earlier);
        return (Place){tally->positive + unmarked + 1, tally->positive + 1, tally->positive + zeros};
    }
    uint64_t tie = key_of(word, 0);
    int64_t ahead = tally->ahead[bucket_of(tally, tie)] + (word < 0 ? zeros : 0);
    return (Place){
        ahead + keys_before(search->keys, tally->close, tie + (uint64_t)document) + 1,
        ahead + keys_before(search->keys, tally->close, tie) + 1,
        ahead + keys_before(search->keys, tally->close, tie + DOCUMENT_MASK + 1),
    };
}

int search_places(Search *search, int64_t first, int64_t end, const int64_t *starts,
                  const int32_t *chosen, int32_t *ranks, int32_t *firsts, int32_t *lasts,
                  double *correlations) {
    for (int64_t request = first; request < end; request++) {
        int64_t start = starts[request], stop = starts[request + 1];
        if (!find_keys(search, request, search->file->documents, UINT64_MAX)) return 0;
        find_chosen(search, chosen + start, stop - start);
        for (int64_t i = start; i < stop; i++)
            correlations[i] = correlation_of(search->spare[chosen[i]]);
        Tally tally;
        lay_out_buckets(&tally, chosen + start, correlations + start, stop - start);
        tally_keys(&tally, search);
        count_marks(search);
        for (int64_t i = start; i < stop; i++) {
            Place place = place_of(search, &tally, correlations[i], chosen[i]);
            ranks[i] = (int32_t)place.rank;
            firsts[i] = (int32_t)place.first;
            lasts[i] = (int32_t)place.last;
        }
    }
    return 1;
}
