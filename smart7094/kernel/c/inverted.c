#include "bits.h"
#include "keys.h"
#include "postings.h"

enum { MOST_UNIT_BITS = 15, ROWS_AHEAD = 4 };

/* Euclid's algorithm, which is exact on doubles because fmod is. */
static double common_divisor(double a, double b) {
    while (b != 0) {
        double rest = fmod(a, b);
        a = b, b = rest;
    }
    return a;
}

double common_unit(const double *weights, int64_t count, double most) {
    double unit = 0, inverse = 0, greatest = 0;
    for (int64_t i = 0; i < count; i++) {
        double weight = fabs(weights[i]);
        if (weight <= greatest && (int32_t)(weight * inverse + 0.5) * unit == weight) continue;
        unit = common_divisor(weight, unit);
        inverse = 1 / unit;
        greatest = weight > greatest ? weight : greatest;
        if (greatest > most * unit) return 0;
    }
    return unit;
}

void inverted_plan(Inverted *file, const Rows *rows) {
    int64_t entries = rows->indptr[rows->count], *starts = file->starts;
    double least = INFINITY, greatest = 0;
    int negative = 0;
    for (int64_t i = 0; i < entries; i++) {
        double weight = fabs(rows->data[i]);
        if (weight == 0) continue;
        starts[rows->indices[i] + 1]++;
        negative |= rows->data[i] < 0;
        least = weight < least ? weight : least;
        greatest = weight > greatest ? weight : greatest;
    }
    for (int64_t concept = 0; concept < rows->columns; concept++)
        starts[concept + 1] += starts[concept];

    int slot_bits = bit_length((uint64_t)rows->count);
    int unit_bits = 32 - slot_bits < MOST_UNIT_BITS ? 32 - slot_bits : MOST_UNIT_BITS;
    file->documents = rows->count;
    file->least_weight = least;
    file->greatest_weight = greatest;
    file->unit = negative ? 0 : common_unit(rows->data, entries, (1 << unit_bits) - 1);
    file->weight_bits = file->unit ? unit_bits : WORD_BITS;
    file->posting_bytes = file->unit ? NARROW_BYTES : (WORD_BITS + slot_bits + 7) / 8;
}

static void assign_slots(Inverted *file, const double *squares, const double *totals,
                         uint64_t *keys) {
    int64_t count = file->documents;
    for (int64_t document = 0; document < count; document++)
        keys[document] = key_of(-fmin(squares[document], PAST_LARGEST_WORD), (uint32_t)document);
    sort_keys(keys, keys + count, count);
    for (int64_t slot = 0; slot < count; slot++) {
        uint32_t document = document_of(keys[slot]);
        file->document[slot] = (int32_t)document;
        file->squares[slot] = chop(squares[document]);
        file->totals[slot] = chop(totals[document]);
    }
}

/* A document whose sum is 0 correlates at 0, so it need not hold a threshold down.
 * Returns the greatest sum. */
static double least_of_runs(const double *sums, int64_t count, double *least) {
    double greatest = 0;
    for (int64_t slot = 0; slot < count; slot++) {
        if (slot % RUN == 0) least[slot / RUN] = PAST_LARGEST_WORD;
        if (sums[slot] != 0 && sums[slot] < least[slot / RUN]) least[slot / RUN] = sums[slot];
        if (sums[slot] > greatest) greatest = sums[slot];
    }
    return greatest;
}

static void post_narrow(Inverted *file, const Rows *rows, int32_t document, uint32_t slot) {
    uint32_t *postings = (uint32_t *)file->postings, place = slot << file->weight_bits;
    double inverse = 1 / file->unit;
    for (int64_t i = rows->indptr[document], end = rows->indptr[document + 1]; i < end; i++) {
        int32_t concept = rows->indices[i];
        uint16_t units = (uint16_t)(rows->data[i] * inverse + 0.5);
        if (!units) continue;
        postings[file->starts[concept]++] = place | units;
        if (units > file->most_units[concept]) file->most_units[concept] = units;
    }
}

static void post_wide(Inverted *file, const Rows *rows, int32_t document, uint32_t slot) {
    int bytes = file->posting_bytes;
    for (int64_t i = rows->indptr[document], end = rows->indptr[document + 1]; i < end; i++)
        if (rows->data[i] != 0)
            store_wide(file->postings + bytes * file->starts[rows->indices[i]]++, bytes,
                       wide_posting(slot, rows->data[i]));
}

void inverted_fill(Inverted *file, const Rows *rows, const double *squares, const double *totals,
                   uint64_t *scratch) {
    int64_t count = file->documents;
    assign_slots(file, squares, totals, scratch);
    file->greatest_square = least_of_runs(file->squares, count, file->least_roots);
    file->greatest_total = least_of_runs(file->totals, count, file->least_totals);
    for (int64_t run = 0; run * RUN < count; run++)
        file->least_roots[run] = sqrt(file->least_roots[run]);

    for (uint32_t slot = 0; slot < count; slot++)
        (file->unit ? post_narrow : post_wide)(file, rows, file->document[slot], slot);
    /* Posting moved each concept's start to the next concept's. */
    memmove(file->starts + 1, file->starts, (size_t)rows->columns * sizeof *file->starts);
    file->starts[0] = 0;
}
