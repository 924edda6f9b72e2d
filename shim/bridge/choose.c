#include "choose.h"

#include <stdlib.h>

static int criterion_index(const struct config_request *request, int attribute) {
    for (int i = 0; request->criteria[i].attribute; i++) {
        if (request->criteria[i].attribute == attribute) return i;
    }
    return -1;
}

bool request_set(struct config_request *request, int attribute, int wanted) {
    int i = criterion_index(request, attribute);
    if (i < 0) return false;
    request->criteria[i].wanted = wanted;
    request->criteria[i].is_set = true;
    return true;
}

int request_wanted(const struct config_request *request, int attribute) {
    int i = criterion_index(request, attribute);
    return i >= 0 ? request->criteria[i].wanted : DONT_CARE;
}

void request_match_only(struct config_request *request, int attribute) {
    if (request_wanted(request, attribute) == DONT_CARE) return;
    for (struct criterion *criterion = request->criteria; criterion->attribute; criterion++) {
        if (criterion->attribute != attribute) criterion->match = IGNORED;
    }
}

void request_clamp_depth(struct config_request *request, int depth_attribute) {
    int bits = request_wanted(request, depth_attribute);
    if (bits > 24 && bits <= 32) request_set(request, depth_attribute, 24);
}

int requested_bits(const struct config_request *request, const struct config *config, const int *attributes,
                   int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
        if (request_wanted(request, attributes[i]) <= 0) continue;
        int bits = 0;
        request->get(config, attributes[i], &bits);
        sum += bits;
    }
    return sum;
}

static bool matches(const struct config_request *request, const struct config *config) {
    for (const struct criterion *criterion = request->criteria; criterion->attribute; criterion++) {
        int wanted = criterion->wanted;
        if (criterion->match == IGNORED || wanted == DONT_CARE) continue;
        int value = 0;
        request->get(config, criterion->attribute, &value);
        if (criterion->match == EXACT && value != wanted) return false;
        if (criterion->match == AT_LEAST && value < wanted) return false;
        if (criterion->match == MASK && (value & wanted) != wanted) return false;
    }
    return true;
}

struct candidate {
    const struct config *config;
    struct sort_keys rank;
};

static int compare_candidates(const void *left, const void *right) {
    const struct candidate *a = left;
    const struct candidate *b = right;
    for (int i = 0; i < MAX_SORT_KEYS; i++) {
        int difference = a->rank.keys[i] - b->rank.keys[i];
        if (difference != 0) return difference;
    }
    return a->config->id - b->config->id;
}

const struct config **choose_configs(const struct config_list *list, const struct config_request *request, int *count) {
    *count = 0;
    /* The extra element keeps calloc from returning NULL for an empty list. */
    struct candidate *candidates = calloc(list->count + 1, sizeof *candidates);
    const struct config **chosen = calloc(list->count + 1, sizeof *chosen);
    if (!candidates || !chosen) {
        free(candidates);
        free(chosen);
        return NULL;
    }

    for (int i = 0; i < list->count; i++) {
        const struct config *config = &list->items[i];
        if (!matches(request, config)) continue;
        candidates[*count] = (struct candidate){.config = config, .rank = request->rank(request, config)};
        *count += 1;
    }
    qsort(candidates, *count, sizeof *candidates, compare_candidates);
    for (int i = 0; i < *count; i++)
        chosen[i] = candidates[i].config;
    free(candidates);
    return chosen;
}
