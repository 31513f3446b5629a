/* Who may talk to the editor, and how it answers. */
#ifndef LUTC_EDIT_HTTP_H
#define LUTC_EDIT_HTTP_H

#include "base/diag.h"
#include "base/on_demand.h"

#include <microhttpd.h>

#define HTTP(function) ON_DEMAND(HTTP_LIBRARY, function)

typedef struct {
    const char *token;
    int port;
} http_guard;

/* Reports and returns NULL if the system has no random bytes to give. */
const char *http_new_token(diagnostics *log);
/* The path without its token, as in "view" or "" for the page; NULL if the token, the Host or the
   Origin is not this server's. */
const char *http_admit(const http_guard *guard, struct MHD_Connection *connection, const char *url);

enum MHD_Result http_send(struct MHD_Connection *connection, unsigned status, const char *type,
                          const void *bytes, size_t size);
enum MHD_Result http_refuse(struct MHD_Connection *connection, unsigned status, const char *reason);
/* A built-in file of the page. */
enum MHD_Result http_send_asset(const http_guard *guard, struct MHD_Connection *connection,
                                const char *path);

#endif
