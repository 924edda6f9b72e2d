/* Matches and sorts configs. GLX and EGL do it alike, each with its own table of criteria. */
#include <stdlib.h>

#include "config.h"

static int position(const struct request *request, int attribute) {
    for (int i = 0; request->criteria[i].attribute; i++)
        if (request->criteria[i].attribute == attribute) return i;
    return -1;
}

bool request_set(struct request *request, int attribute, int wanted) {
    int i = position(request, attribute);
    if (i >= 0) request->criteria[i].wanted = wanted, request->criteria[i].is_asked = true;
    return i >= 0;
}

int request_wanted(const struct request *request, int attribute) {
    int i = position(request, attribute);
    return i >= 0 ? request->criteria[i].wanted : DONT_CARE;
}

void request_prefer_only(struct request *request, int attribute) {
    if (request_wanted(request, attribute) == DONT_CARE) return;
    for (struct criterion *criterion = request->criteria; criterion->attribute; criterion++)
        if (criterion->attribute != attribute) criterion->match = IGNORED;
}

void request_settle_depth(struct request *request, int depth_attribute) {
    int bits = request_wanted(request, depth_attribute);
    if (bits > 24 && bits <= 32) request_set(request, depth_attribute, 24);
}

int requested_bits(const struct request *request, const struct config *config, const int *attributes, int count) {
    int sum = 0, bits;
    for (int i = 0; i < count; i++)
        if (request_wanted(request, attributes[i]) > 0 && request->get(config, attributes[i], &bits)) sum += bits;
    return sum;
}

static bool matches(const struct request *request, const struct config *config) {
    for (const struct criterion *criterion = request->criteria; criterion->attribute; criterion++) {
        int value = 0, wanted = criterion->wanted;
        if (criterion->match == IGNORED || wanted == DONT_CARE) continue;
        request->get(config, criterion->attribute, &value);
        if (criterion->match == EXACT && value != wanted) return false;
        if (criterion->match == AT_LEAST && value < wanted) return false;
        if (criterion->match == MASK && (value & wanted) != wanted) return false;
    }
    return true;
}

struct candidate {
    const struct config *config;
    int keys[MAX_SORT_KEYS];
};

static int compare_candidates(const void *left, const void *right) {
    const struct candidate *a = left, *b = right;
    for (int i = 0; i < MAX_SORT_KEYS; i++)
        if (a->keys[i] != b->keys[i]) return a->keys[i] - b->keys[i];
    return a->config->id - b->config->id;
}

const struct config **choose_configs(const struct config_list *list, const struct request *request, int *count) {
    *count = 0;
    struct candidate *candidates = calloc(list->count + 1, sizeof *candidates);
    const struct config **chosen = candidates ? calloc(list->count + 1, sizeof *chosen) : NULL;
    if (chosen) {
        for (const struct config *config = list->items; config < list->items + list->count; config++) {
            if (!matches(request, config)) continue;
            candidates[*count].config = config;
            request->rank(request, config, candidates[(*count)++].keys);
        }
        qsort(candidates, *count, sizeof *candidates, compare_candidates);
        for (int i = 0; i < *count; i++) chosen[i] = candidates[i].config;
    }
    free(candidates);
    return chosen;
}
