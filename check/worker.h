/* The child process, which draws scenes and tells its parent of each in a line on stdout. */
#ifndef CHECK_WORKER_H
#define CHECK_WORKER_H

/* The child's first argument. Each of the others is the number of a scene, or PAUSE_ARGUMENT. */
#define WORKER_ARGUMENT "--worker"
#define PAUSE_ARGUMENT "pause"

/* How the lines begin. Each scene gets one of the first three. The child ends after a failure or a refusal, since a
 * device that has gone wrong would spoil the later scenes too. */
#define SAYS_PASSED "@passed "   /* and the milliseconds that it took */
#define SAYS_ABSENT "@absent "   /* and what the machine lacks */
#define SAYS_FAILED "@failed "   /* and what was wrong */
#define SAYS_REFUSED "@refused " /* and why there is no context of glvk's */
#define SAYS_FACT "@fact "       /* and a row of the report */

int run_worker(char **arguments);

#endif
