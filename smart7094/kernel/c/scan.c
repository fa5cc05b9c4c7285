/* The word scan: cards to words and sentences, by the keypunching rules of ISR-11 II-26, II-27. */
#include <stdlib.h>

#include "scan_api.h"
#include "word_table.h"

enum { SENTENCE_END = -1 };

typedef struct {
    int32_t count;
    int64_t first;
} loss;

static int is_digit(uint8_t c) { return (uint8_t)(c - '0') < 10; }
static int is_word_character(uint8_t c) { return ((uint8_t)(c - 'A') < 26) | is_digit(c); }
static int is_joiner(uint8_t c) { return c == '-' || c == '\'' || c == '.'; }
static int is_blank(uint8_t c) { return c <= ' '; }

static int64_t skip_blanks(const uint8_t *cards, int64_t at, int64_t stop) {
    while (at < stop && is_blank(cards[at])) at++;
    return at;
}

static void note_loss(loss *lost, int64_t place) {
    if (!lost->count++) lost->first = place;
}

/* Where a word broken by the minus at `minus` resumes: column 1 of the next card with text. */
static int64_t resume(const uint8_t *cards, int64_t minus, int64_t size, loss *lost) {
    const uint8_t *newline = memchr(cards + minus, '\n', (size_t)(size - minus));
    int64_t card_end = newline ? newline - cards : size;
    if (skip_blanks(cards, minus + 1, card_end) < card_end) note_loss(lost, minus);
    int64_t at = skip_blanks(cards, card_end, size);
    if (at == size) return size;
    while (cards[at - 1] != '\n') at--;
    return at;
}

static int64_t join(const uint8_t *cards, int64_t size, uint8_t *running, loss *lost) {
    int64_t length = 0;
    for (int64_t at = 0; at < size;) {
        uint8_t c = cards[at];
        if (c == '-' && (at + 1 == size || is_blank(cards[at + 1]))) {
            at = resume(cards, at, size, lost);
        } else if (c == '$' && at + 1 < size && cards[at + 1] == '$') {
            if (skip_blanks(cards, at + 2, size) < size) note_loss(lost, at);
            break;
        } else {
            c = (uint8_t)(c - ((uint8_t)(c - 'a') < 26 ? 'a' - 'A' : 0));
            running[length++] = is_blank(c) ? ' ' : c;
            at++;
        }
    }
    running[length] = ' ';
    return length;
}

int64_t scan_join(const uint8_t *cards, int64_t size, uint8_t *running) {
    loss ignored = {0, 0};
    return join(cards, size, running, &ignored);
}

/* The running text ends in a blank, so looking one past a joiner is safe. */
static int64_t word_end(const uint8_t *text, int64_t at) {
    do {
        at++;
        while (is_word_character(text[at])) at++;
    } while (is_joiner(text[at]) && is_word_character(text[at + 1]));
    return at;
}

static int spells(const uint8_t *word, int64_t length, const char *mark) {
    return length == (int64_t)strlen(mark) && !memcmp(word, mark, strlen(mark));
}

static int after_blank(const uint8_t *text, int64_t at) { return !at || text[at - 1] == ' '; }

static int is_sentence_mark(const uint8_t *text, int64_t at, int64_t end) {
    if (!spells(text + at, end - at, "QUE") && !spells(text + at, end - at, "EP")) return 0;
    if (at && text[at - 1] == '.') at--;
    return after_blank(text, at) && text[end] == ' ';
}

static int is_dash(const uint8_t *text, int64_t at, int64_t end) {
    return spells(text + at, end - at, "DASH") && at && text[at - 1] == '-';
}

/* Returns the number of tokens, or -1 if memory runs out. */
static int64_t tokenize(struct word_table *words, const uint8_t *text, int64_t length,
                        int32_t *tokens, int64_t *places) {
    int64_t count = 0;
    for (int64_t at = 0, end; at <= length; at = end) {
        int32_t token = SENTENCE_END;
        end = at + 1;
        if (is_word_character(text[at])) {
            end = word_end(text, at);
            if (is_dash(text, at, end)) continue;
            if (!is_sentence_mark(text, at, end)) {
                token = word_table_enter(words, text + at, end - at);
                if (token == NO_WORD) return -1;
            }
        } else if (at < length) {
            if (text[at] != '.' || !after_blank(text, at) || is_digit(text[end])) continue;
        }
        if (token == SENTENCE_END && (!count || tokens[count - 1] == SENTENCE_END)) continue;
        if (places) places[count] = at;
        tokens[count++] = token;
    }
    return count;
}

struct word_table *scan_begin(void) { return word_table_new(); }

int scan_items(struct word_table *words, const uint8_t *cards, const int64_t *starts,
               const int64_t *stops, int64_t items, int32_t *tokens, int64_t *offsets,
               int32_t *losses, int64_t *first_loss, int64_t *places) {
    int64_t longest = 0;
    for (int64_t item = 0; item < items; item++)
        if (stops[item] - starts[item] > longest) longest = stops[item] - starts[item];
    uint8_t *running = malloc((size_t)longest + 1);
    if (!running) return 0;

    int64_t count = 0;
    for (int64_t item = 0; item < items && count >= 0; item++) {
        loss lost = {0, 0};
        int64_t length = join(cards + starts[item], stops[item] - starts[item], running, &lost);
        count = tokenize(words, running, length, tokens + offsets[item],
                         places ? places + offsets[item] : NULL);
        offsets[item + 1] = offsets[item] + count;
        losses[item] = lost.count;
        first_loss[item] = starts[item] + lost.first;
    }
    free(running);
    return count >= 0;
}
