#include "float7094.h"
#include "weigh_api.h"

enum { SLOTS = 8, SLOTS_A_PART = 4, SOURCES = 3 };

/* The weight of the concept whose entries start at *at, which moves past them. */
static double concept_weight(const Partials *partials, const Weighting *weighting, int64_t *at,
                             int64_t end) {
    double parts[2] = {0, 0};
    int32_t concept = partials->keys[*at] / SLOTS;
    for (; *at < end && partials->keys[*at] / SLOTS == concept; ++*at) {
        int slot = partials->keys[*at] % SLOTS, part = slot / SLOTS_A_PART;
        double units = fdp(chop(partials->fifths[*at]), 5);
        parts[part] = fad(parts[part], fmp(weighting->sources[slot % SLOTS_A_PART], units));
    }
    double weight = fad(fmp(weighting->parts[0], parts[0]), fmp(weighting->parts[1], parts[1]));
    return weighting->logical && isfinite(weight) ? weight != 0 : weight;
}

static int well_formed(const Partials *partials, int64_t start, int64_t end, int64_t columns) {
    if (start < 0 || end < start || end > partials->entries) return 0;
    const int32_t *keys = partials->keys;
    int faults = 0;
    for (int64_t i = start; i < end; i++) faults |= (keys[i] & 3) == SOURCES;
    for (int64_t i = start + 1; i < end; i++) faults |= keys[i] <= keys[i - 1];
    return !faults && (start == end || (keys[start] >= 0 && keys[end - 1] / SLOTS < columns));
}

int64_t weigh_rows(const Partials *partials, const Weighting *weighting, const uint8_t *wanted,
                   Rows *vectors, double *squares, double *totals) {
    int64_t filled = vectors->indptr[0] = 0;
    for (int64_t row = 0; row < partials->count; row++) {
        int64_t at = partials->indptr[row], end = partials->indptr[row + 1];
        if (!well_formed(partials, at, end, vectors->columns)) return row;
        double square = 0, total = 0;
        while (at < end) {
            int32_t concept = partials->keys[at] / SLOTS;
            double weight = concept_weight(partials, weighting, &at, end);
            square = fad(square, fmp(weight, weight));
            total = fad(total, fabs(weight));
            vectors->indices[filled] = concept;
            vectors->data[filled] = weight;
            filled += wanted[concept] & (weight != 0);
        }
        vectors->indptr[row + 1] = filled;
        squares[row] = square;
        totals[row] = total;
    }
    return -1;
}
