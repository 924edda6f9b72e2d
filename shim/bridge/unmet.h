/* Tells the user which config or version an application asked for and did not get, since most applications say only
 * that OpenGL failed.
 *
 * Many fall back to something else, so the messages are printed only if the process ends without a context. Where
 * messages go to a log, they are written at once. Each is recorded once, and only the first few are. */
#ifndef GLVK_UNMET_H
#define GLVK_UNMET_H

#include "choose.h"

void record_no_config(const char *function, const struct config_request *request);
void record_unknown_attribute(const char *function, int attribute, int wanted);
void record_no_version(const char *api, int major, int minor);

/* Drops the messages, because the application has gone on to draw. */
void forget_unmet_requests(void);

/* Prints the messages. It runs when the process ends. */
void report_unmet_requests(void);

#endif
