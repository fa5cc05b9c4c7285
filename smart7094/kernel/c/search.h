/* One request on its way through the inverted file: plan.c chooses how to sum, sweep.h sums a
 * block of slots at a time and leaves keys, and answers.c and places.c read those. */
#ifndef SEARCH_H
#define SEARCH_H

#include "keys.h"
#include "postings.h"
#include "search_api.h"

#ifndef BLK
#define BLK 16384
#endif
enum { BLOCK = BLK, BATCH = 256, TABLE_ROOM = 8192 };

/* A concept of the request, and its postings. */
typedef struct {
    const uint8_t *block, *next, *end; /* this block's postings lie from `block` to `next` */
    double weight;
    int32_t most_units;   /* in any document, if postings are narrow */
    int32_t multiple;     /* the weight in units, if sums are counted */
    const double *shares; /* what each count of units adds to a sum, or NULL */
} Term;

typedef enum {
    COUNTED, /* every sum is a small whole number of units, exact in any order */
    TAME,    /* a double holds every sum exactly before its cut, and nothing spills */
    CAREFUL  /* anything else */
} Summing;

/* The loops that are compiled for each instruction set. */
typedef struct {
    void (*sweep)(Search *search);
    void (*list_unmarked)(const uint64_t *marks, int64_t count, int32_t *numbers);
} Loops;

extern const Loops portable_loops;
const Loops *vector_loops(void); /* NULL if this machine has none */

struct Search {
    const Inverted *file;
    const Rows *requests;
    const Loops *loops;
    Mode mode;

    /* The plan. */
    Term *terms;
    int64_t term_count;
    Summing summing;
    double size; /* the request's sum of squares, or for overlap its total */
    double root; /* of the size */
    double unit; /* of a counted sum */

    /* What is found: a key for each document whose correlation is not 0, unless past `bound`. */
    uint64_t *keys, *spare;
    int64_t key_count;
    uint64_t bound;
    double cutoff; /* a little under the bound's correlation, or 0 while there is no bound */
    int64_t wanted, prune_at;
    int spilled;

    uint64_t *marks; /* a bit a document */

    /* A block's sums, which are zeros between blocks, and those that wait to become keys. */
    int16_t *counts;
    double *sums;
    int64_t pending;
    int32_t slots[BLOCK + RUN];
    double numerators[BLOCK + RUN];
    double tables[TABLE_ROOM];
};

/* Returns 0 if the request's denominators overflow. */
int plan_request(Search *search, int64_t request);

/* Find the keys of a request, or at least the best `wanted` of those within `bound`. Keys are only
 * ever dropped for a positive bound. Returns 0 if a number overflowed. */
int find_keys(Search *search, int64_t request, int64_t wanted, uint64_t bound);

/* Tighten the bound to the best `wanted` keys so far. */
void prune_keys(Search *search);

/* What a document's weight adds to the numerator. */
static inline double share_of(Mode mode, double request_weight, double weight) {
    return mode == OVERLAP ? lesser(request_weight, weight) : fmp(request_weight, weight);
}

#endif
