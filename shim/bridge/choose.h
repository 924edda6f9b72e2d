/* Matches configs against an application's attribute list, and sorts them. GLX, EGL and WGL do that alike, each with
 * its own table of criteria and its own sort order. */
#ifndef GLVK_CHOOSE_H
#define GLVK_CHOOSE_H

#include "config.h"

/* GLX_DONT_CARE and EGL_DONT_CARE. */
enum { DONT_CARE = -1 };

enum { MAX_CRITERIA = 48, MAX_SORT_KEYS = 10 };

/* How a config's value of an attribute is compared with the wanted value. */
enum match { IGNORED, EXACT, AT_LEAST, MASK };

struct criterion {
    const char *name;
    int attribute;
    int wanted;
    enum match match;
    bool is_set; /* false while it has its default */
};

#define CRITERION(token, default_value, comparison) \
    {.name = #token, .attribute = token, .wanted = default_value, .match = comparison}

/* Configs sort by these keys in turn, smallest first, and then by id. */
struct sort_keys {
    int keys[MAX_SORT_KEYS];
};

struct config_request {
    struct criterion criteria[MAX_CRITERIA]; /* ends with attribute 0 */
    bool (*get)(const struct config *config, int attribute, int *value);
    struct sort_keys (*rank)(const struct config_request *request, const struct config *config);
};

/* Returns false if the request has no criterion for the attribute. */
bool request_set(struct config_request *request, int attribute, int wanted);

/* Returns DONT_CARE if the request has no criterion for the attribute. */
int request_wanted(const struct config_request *request, int attribute);

/* If the request wants a value of this attribute, makes it ignore all others. */
void request_match_only(struct config_request *request, int attribute);

/* Applications ask for 32 bits of depth to get the most that there is, which is 24. */
void request_clamp_depth(struct config_request *request, int depth_attribute);

/* Sums a config's sizes over those of the attributes for which the request wants a positive size. */
int requested_bits(const struct config_request *request, const struct config *config, const int *attributes, int count);

/* Returns the matching configs, best first, in an array that the caller frees; NULL if memory runs out. */
const struct config **choose_configs(const struct config_list *list, const struct config_request *request, int *count);

#endif
