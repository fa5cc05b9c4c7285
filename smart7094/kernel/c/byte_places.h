/* For each byte, the places of its bits from the lowest, four bits to a place, and their count. */
#ifndef BYTE_PLACES_H
#define BYTE_PLACES_H

#include <stdint.h>

#define BITS_IN(b) \
    (((b) & 1) + ((b) >> 1 & 1) + ((b) >> 2 & 1) + ((b) >> 3 & 1) + ((b) >> 4 & 1) + \
     ((b) >> 5 & 1) + ((b) >> 6 & 1) + ((b) >> 7 & 1))
#define PLACE(b, i) ((uint32_t)((b) >> i & 1) * i << 4 * BITS_IN((b) & ((1 << i) - 1)))
#define PLACES_IN(b) \
    (PLACE(b, 1) | PLACE(b, 2) | PLACE(b, 3) | PLACE(b, 4) | PLACE(b, 5) | PLACE(b, 6) | PLACE(b, 7))
#define FOR_4(F, b) F(b), F(b + 1), F(b + 2), F(b + 3)
#define FOR_16(F, b) FOR_4(F, b), FOR_4(F, b + 4), FOR_4(F, b + 8), FOR_4(F, b + 12)
#define FOR_64(F, b) FOR_16(F, b), FOR_16(F, b + 16), FOR_16(F, b + 32), FOR_16(F, b + 48)
#define FOR_256(F) FOR_64(F, 0), FOR_64(F, 64), FOR_64(F, 128), FOR_64(F, 192)

static const uint32_t byte_places[256] = {FOR_256(PLACES_IN)};
static const uint8_t byte_bits[256] = {FOR_256(BITS_IN)};

#endif
