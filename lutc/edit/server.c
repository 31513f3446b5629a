/* One thread serves every request. A request that needs a worker is suspended until that has
 * replied. */
#include "base/output.h"
#include "base/source.h"
#include "edit/http.h"
#include "edit/worker.h"

#include <netinet/in.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>

enum {
    MOST_WAITING = 8,
    MOST_CONNECTIONS = 32,
    IDLE_CONNECTION_S = 120,
    LOOK_FOR_INTERRUPT_MS = 200
};
enum { LARGEST_REQUEST = 4 * MEGABYTE, LARGEST_PICTURE = 32 * MEGABYTE, TOO_LARGE = 413 };

typedef struct {
    arena memory; /* holds all that the request allocates */
    struct MHD_Connection *connection;
    const char *path;
    text body, reply;
    size_t limit;
    worker own, *serving;
    bool has_ended, is_answered;
} pending;

typedef struct {
    editor_context context;
    http_guard guard;
    struct sockaddr_in address;
    arena picture_memory;
    worker player_process;
    pending *waiting[MOST_WAITING]; /* for their workers; NULL where there is room */
} server;

static enum MHD_Result keep_picture(server *s, const pending *request) {
    mem_release(&s->picture_memory);
    arena *outer = mem_enter(&s->picture_memory);
    s->context.picture = (text){0};
    text_append(&s->context.picture, text_string(&request->body), request->body.length);
    mem_enter(outer);
    return http_send(request->connection, MHD_HTTP_OK, "application/json", "{}", strlen("{}"));
}

static enum MHD_Result start_action(server *s, pending *request) {
    action_function *run = action_named(request->path);
    pending **room = NULL;
    bool is_playing = false;
    for (int i = 0; i < MOST_WAITING; i++) {
        if (!s->waiting[i])
            room = &s->waiting[i];
        else
            is_playing |= s->waiting[i]->serving == &s->player_process;
    }
    if (!room || (run == action_play && is_playing))
        return http_refuse(request->connection, MHD_HTTP_SERVICE_UNAVAILABLE,
                           "lutc is still busy with an earlier request.");
    const char *body = text_string(&request->body);
    request->serving = run == action_play ? &s->player_process : &request->own;
    bool has_started = run == action_play ? worker_ask_player(request->serving, &s->context, body)
                                          : worker_start(request->serving, run, &s->context, body);
    if (!has_started) {
        worker_stop(request->serving);
        return http_refuse(request->connection, MHD_HTTP_SERVICE_UNAVAILABLE,
                           "lutc could not start a worker.");
    }
    *room = request;
    HTTP(MHD_suspend_connection)(request->connection);
    return MHD_YES;
}

/* The headers have arrived. Whatever is refused here is refused before its body is read. */
static enum MHD_Result begin_request(const server *s, pending *request, const char *url,
                                     const char *method) {
    struct MHD_Connection *connection = request->connection;
    const char *path = http_admit(&s->guard, connection, url);
    if (!path)
        return http_refuse(connection, MHD_HTTP_FORBIDDEN,
                           "Open the address that lutc edit printed.");
    bool is_picture = same(path, "picture");
    if (!same(method, action_named(path) || is_picture ? "POST" : "GET"))
        return http_refuse(connection, MHD_HTTP_METHOD_NOT_ALLOWED,
                           "That method does not go with this address.");
    request->limit = is_picture ? LARGEST_PICTURE : LARGEST_REQUEST;
    const char *length =
        HTTP(MHD_lookup_connection_value)(connection, MHD_HEADER_KIND, "Content-Length");
    if (length && strtoull(length, NULL, 10) > request->limit)
        return http_refuse(connection, TOO_LARGE,
                           format("The limit is %zu MB.", request->limit / MEGABYTE));
    request->path = string_copy(path);
    return MHD_YES;
}

static enum MHD_Result end_request(server *s, pending *request) {
    struct MHD_Connection *connection = request->connection;
    if (request->is_answered)
        return http_send(connection, MHD_HTTP_OK, "application/json", request->reply.bytes,
                         request->reply.length);
    if (request->has_ended)
        return http_refuse(connection, MHD_HTTP_INTERNAL_SERVER_ERROR,
                           "The worker was stopped before it had an answer.");
    if (same(request->path, "picture"))
        return keep_picture(s, request);
    if (action_named(request->path))
        return start_action(s, request);
    return http_send_asset(&s->guard, connection, request->path);
}

/* libmicrohttpd calls this for the headers, for each piece of the body, and then until it is
 * answered. */
static enum MHD_Result on_request(void *context, struct MHD_Connection *connection, const char *url,
                                  const char *method, const char *version, const char *piece,
                                  size_t *piece_size, void **state) {
    (void)version;
    bool is_new = *state == NULL;
    if (is_new)
        *state = NEW(pending);
    pending *request = *state;
    request->connection = connection;
    arena *outer = mem_enter(&request->memory);
    enum MHD_Result result = MHD_YES;
    if (is_new) {
        result = begin_request(context, request, url, method);
    } else if (!request->path || request->body.length + *piece_size > request->limit) {
        result = MHD_NO; /* a body in chunks has passed the limit, and the connection is closed */
    } else if (*piece_size) {
        text_append(&request->body, piece, *piece_size);
        *piece_size = 0;
    } else {
        result = end_request(context, request);
    }
    mem_enter(outer);
    return result;
}

static void on_completed(void *context, struct MHD_Connection *connection, void **state,
                         enum MHD_RequestTerminationCode reason) {
    (void)context, (void)connection, (void)reason;
    pending *request = *state;
    if (request)
        mem_release(&request->memory);
    mem_free(request);
    *state = NULL;
}

static void finish_waiting(server *s, int place, bool is_answered) {
    pending *request = s->waiting[place];
    if (!is_answered)
        worker_stop(request->serving);
    else if (request->serving != &s->player_process)
        worker_release(request->serving);
    request->has_ended = true;
    request->is_answered = is_answered;
    s->waiting[place] = NULL;
    HTTP(MHD_resume_connection)(request->connection);
}

static void read_reply(server *s, int place) {
    pending *request = s->waiting[place];
    arena *outer = mem_enter(&request->memory);
    reply_state state = worker_read(request->serving, &request->reply);
    mem_enter(outer);
    if (state != REPLY_GOES_ON)
        finish_waiting(s, place, state == REPLY_WHOLE);
}

static void serve_once(server *s, struct MHD_Daemon *daemon) {
    fd_set reads;
    fd_set writes;
    fd_set errors;
    FD_ZERO(&reads);
    FD_ZERO(&writes);
    FD_ZERO(&errors);
    MHD_socket highest = 0;
    HTTP(MHD_get_fdset2)(daemon, &reads, &writes, &errors, &highest, FD_SETSIZE);
    for (int i = 0; i < MOST_WAITING; i++) {
        if (!s->waiting[i])
            continue;
        FD_SET(s->waiting[i]->serving->channel, &reads);
        highest = GREATER(highest, s->waiting[i]->serving->channel);
    }
    MHD_UNSIGNED_LONG_LONG ms = LOOK_FOR_INTERRUPT_MS;
    HTTP(MHD_get_timeout)(daemon, &ms);
    struct timeval most = {0, (suseconds_t)LESSER(ms, LOOK_FOR_INTERRUPT_MS) * 1000};
    if (select(highest + 1, &reads, &writes, &errors, &most) < 0)
        return;
    for (int i = 0; i < MOST_WAITING; i++)
        if (s->waiting[i] && FD_ISSET(s->waiting[i]->serving->channel, &reads))
            read_reply(s, i);
    HTTP(MHD_run)(daemon);
    worker_collect_ended();
}

/* On the loopback address alone, at a port that the system picks. */
static struct MHD_Daemon *start_daemon(server *s, diagnostics *log) {
    s->address =
        (struct sockaddr_in){.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    struct MHD_Daemon *daemon = HTTP(MHD_start_daemon)(
        MHD_ALLOW_SUSPEND_RESUME, 0, NULL, NULL, on_request, s, MHD_OPTION_SOCK_ADDR, &s->address,
        MHD_OPTION_NOTIFY_COMPLETED, on_completed, NULL, MHD_OPTION_CONNECTION_LIMIT,
        (unsigned)MOST_CONNECTIONS, MHD_OPTION_CONNECTION_TIMEOUT, (unsigned)IDLE_CONNECTION_S,
        MHD_OPTION_END);
    if (daemon)
        s->guard.port = HTTP(MHD_get_daemon_info)(daemon, MHD_DAEMON_INFO_BIND_PORT)->port;
    else
        diag_trouble(log, "io", "cannot listen on 127.0.0.1");
    return daemon;
}

void editor_serve(const editor_settings *settings, diagnostics *log) {
    const source *file =
        files_read(settings->load.files, settings->load.inputs.items[0], CAPTURE_SIZE_LIMIT, log);
    server s = {.context.settings = settings, .guard.token = http_new_token(log)};
    struct MHD_Daemon *daemon = file && s.guard.token ? start_daemon(&s, log) : NULL;
    if (!daemon)
        return;
    s.context.is_script = import_is_script(file, &settings->load.import);
    signal(SIGPIPE, SIG_IGN);
    JSON(cJSON_Version)(); /* these two load their libraries once, for all the workers */
    png_encode(&(uint8_t){0}, 1, 1, 1);

    const char *address = format("http://127.0.0.1:%d/?token=%s", s.guard.port, s.guard.token);
    text line = {0};
    text_printf(&line, "%s\n", address);
    if (output_write(NULL, &line, log) && settings->opens_browser)
        open_browser(address);
    while (!settings->is_interrupted() && !log->trouble)
        serve_once(&s, daemon);

    for (int i = 0; i < MOST_WAITING; i++)
        if (s.waiting[i])
            finish_waiting(&s, i, false);
    worker_stop(&s.player_process);
    HTTP(MHD_stop_daemon)(daemon);
}
