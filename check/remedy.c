#include "remedy.h"

#include <stdlib.h>
#include <string.h>

#include "facts.h"

static struct text join(const char *list, const char *other) {
    struct text joined = {0};
    add_to_list(&joined, list);
    add_to_list(&joined, other);
    return joined;
}

/* The driver knows best, since it reads glvk.ini too. But it may have crashed before it could tell. */
static struct text users_setting(void) {
    const char *names = fact(FACT_DISABLED);
    if (!names) names = getenv("GLVK_DISABLE");
    return join(list_has(names, "none") ? NULL : names, NULL);
}

static struct scene_set failures_under(const char *disable, struct scene_set scenes) {
    struct trial trial = {.scenes = scenes, .disable = disable};
    run_trial(&trial);
    return failures_of(&trial);
}

static bool all_pass_under(const char *disable, struct scene_set scenes) {
    struct trial trial = {.scenes = scenes, .disable = disable, .stops_at_failure = true};
    run_trial(&trial);
    return size_of_set(failures_of(&trial)) == 0;
}

/* Cuts a list in two at a comma near its middle. Returns false if it has only one name. */
static bool halve(const char *list, struct text *first, struct text *second) {
    const char *comma = strchr(list + strlen(list) / 2, ',');
    if (!comma) comma = strrchr(list, ',');
    if (!comma) return false;
    append(first, "%.*s", (int)(comma - list), list);
    append(second, "%s", comma + 1);
    return true;
}

/* Some scenes fail under the kept names, and pass once the suspects are disabled too. This returns those suspects that
 * it takes. One among fifty is found in about ten trials. */
static struct text narrow(struct scene_set scenes, const char *kept, const char *suspects) {
    struct text first = {0};
    struct text second = {0};
    bool has_halves = halve(suspects, &first, &second);
    if (!has_halves) return join(suspects, NULL);

    struct text with_first = join(kept, first.string);
    if (all_pass_under(with_first.string, scenes)) return narrow(scenes, kept, first.string);
    struct text with_second = join(kept, second.string);
    if (all_pass_under(with_second.string, scenes)) return narrow(scenes, kept, second.string);

    struct text of_second = narrow(scenes, with_first.string, second.string);
    struct text with_needed = join(kept, of_second.string);
    struct text of_first = narrow(scenes, with_needed.string, first.string);
    return join(of_first.string, of_second.string);
}

static struct text options_exercised_by(struct scene_set scenes) {
    struct text options = {0};
    for (int i = 0; i < scene_count(); i++) {
        if (scenes.has[i]) add_to_list(&options, scene_at(i)->options);
    }
    return options;
}

struct remedy find_remedy(struct scene_set failed) {
    struct text kept = users_setting();
    struct remedy remedy = {0};
    if (list_has(kept.string, "all")) return remedy;

    remedy.mended = without(failed, failures_under("all", failed));
    struct text suspects = join(fact(FACT_OPTIONS), NULL);

    /* The options that the scenes are about are the likeliest. They may also help where "all" does not, because that
     * brings in other fallbacks, which may meet other faults. */
    struct text likeliest = options_exercised_by(failed);
    if (*likeliest.string) {
        struct text with_likeliest = join(kept.string, likeliest.string);
        struct scene_set mended = without(failed, failures_under(with_likeliest.string, failed));
        if (size_of_set(mended) >= size_of_set(remedy.mended)) {
            remedy.mended = mended;
            suspects = likeliest;
        }
    }
    if (size_of_set(remedy.mended) == 0) return remedy;

    /* A driver's fault may come and go, and then any name would seem to mend it. */
    if (all_pass_under(kept.string, remedy.mended)) {
        remedy.is_needless = true;
        return remedy;
    }
    struct text needed = narrow(remedy.mended, kept.string, suspects.string);
    remedy.disable = join(kept.string, needed.string);
    remedy.broken = failures_under(remedy.disable.string, without(all_scenes(), failed));
    return remedy;
}
