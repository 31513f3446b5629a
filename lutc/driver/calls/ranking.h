/* Which function a user would call to set the chip up, to write an image, or to refresh. */
#ifndef LUTC_DRIVER_CALLS_RANKING_H
#define LUTC_DRIVER_CALLS_RANKING_H

#include "driver/calls/followed.h"

enum { MOST_RANKED = 4 };

typedef enum { JOB_SET_UP, JOB_WRITE_IMAGE, JOB_REFRESH } call_job;
typedef LIST(const probe *) probe_refs;

/* Higher for a likelier partner of `loader`; UNFIT for one that cannot do that job. */
enum { UNFIT = -1000 };
int ranking_score(call_job job, const probe *loader, const probe *other);
/* The best few, best first. */
probe_refs ranking_best(const followed_driver *driver, call_job job, const probe *loader);
#endif
