/* The runtime's monitor thread (sysmon) polls every 20 microseconds after it has taken a processor from a thread
 * that is in C. An application's thread is in C most of the time, so the monitor would wake thousands of times a
 * second. Timer slack makes the kernel stretch those sleeps; monitor.go ensures that no thread waits for them. */
#ifndef GLVK_MONITOR_H
#define GLVK_MONITOR_H

/* Returns the nanoseconds of slack for the next thread that the runtime starts. */
__attribute__((visibility("hidden"))) unsigned long glvk_next_timer_slack(void);

#endif
