/* Processes that run actions, so that no script or file can stop or harm the server. */
#ifndef LUTC_EDIT_WORKER_H
#define LUTC_EDIT_WORKER_H

#include "edit/actions.h"

#include <sys/types.h>

typedef struct {
    pid_t process; /* 0 if there is none */
    int channel;   /* to read its reply from */
} worker;

/* A worker for one action. It ends after its reply, or when it has run too long. */
bool worker_start(worker *made, action_function *run, const editor_context *context,
                  const char *body);
/* Gives a request to the worker that plays, and starts that if there is none. */
bool worker_ask_player(worker *player_process, const editor_context *context, const char *body);

typedef enum { REPLY_GOES_ON, REPLY_WHOLE, REPLY_LOST } reply_state;

/* Reads what has arrived. */
reply_state worker_read(const worker *from, text *reply);
/* Lets one that has replied end in its own time, which worker_collect_ended then notices. */
void worker_release(worker *which);
void worker_collect_ended(void);
/* Waits for it to end. The player first puts its panel to sleep. */
void worker_stop(worker *which);
/* Opens an address in the user's browser, without a shell. */
void open_browser(const char *address);

#endif
