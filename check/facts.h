/* The rows of the bug report. Most come from the driver: see vk/report.go. */
#ifndef CHECK_FACTS_H
#define CHECK_FACTS_H

/* The rows that the check reads for itself. Each is a list of names of GLVK_DISABLE. */
#define FACT_OPTIONS "Options"
#define FACT_DISABLED "GLVK_DISABLE"
#define FACT_FALLBACKS "Fallbacks"

/* Takes a line of the form "Name: value". The first value of a name stays. */
void learn_fact(const char *line);
/* Returns NULL for a name that has no value. */
const char *fact(const char *name);
void print_facts(void);

#endif
