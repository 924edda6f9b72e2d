#include "facts.h"

#include <stdio.h>
#include <string.h>

#include "text.h"

static struct {
    struct text name;
    struct text value;
} facts[32];

static int fact_count;

void learn_fact(const char *line) {
    const char *separator = strstr(line, ": ");
    if (!separator || fact_count == COUNT(facts)) return;
    struct text name = {0};
    append(&name, "%.*s", (int)(separator - line), line);
    if (fact(name.string)) return;
    facts[fact_count].name = name;
    append(&facts[fact_count].value, "%s", separator + 2);
    fact_count++;
}

const char *fact(const char *name) {
    for (int i = 0; i < fact_count; i++) {
        if (strcmp(facts[i].name.string, name) == 0) return facts[i].value.string;
    }
    return NULL;
}

void print_facts(void) {
    for (int i = 0; i < fact_count; i++) {
        const char *name = facts[i].name.string;
        if (strcmp(name, FACT_OPTIONS) != 0) printf("  %-14s%s\n", name, facts[i].value.string);
    }
}
