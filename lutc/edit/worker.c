/* Forks workers. A reply ends with a NUL, which JSON never holds. */
#include "edit/worker.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* Scripts have a much shorter limit of their own; this is for everything else. */
enum { LONGEST_ACTION_S = 60, MOST_DESCRIPTORS = 64, READ_AT_ONCE = 65536 };

/* The server's sockets must close when it closes them. Its limits keep their numbers this low. */
static void close_all_but(int kept) {
    for (int descriptor = STDERR_FILENO + 1; descriptor < MOST_DESCRIPTORS; descriptor++)
        if (descriptor != kept)
            close(descriptor);
}

static bool send_all(int channel, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t sent = write(channel, (const char *)bytes + done, size - done);
        if (sent < 0 && errno != EINTR)
            return false;
        done += (size_t)GREATER(sent, 0);
    }
    return true;
}

static bool receive_all(int channel, void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        ssize_t got = read(channel, (char *)bytes + done, size - done);
        if (got == 0 || (got < 0 && errno != EINTR))
            return false;
        done += (size_t)GREATER(got, 0);
    }
    return true;
}

/* Returns in both processes: in the new one, made->process is 0. */
static bool fork_worker(worker *made) {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return false;
    pid_t process = fork();
    if (process < 0) {
        close(ends[0]);
        close(ends[1]);
        return false;
    }
    *made = (worker){process, ends[process == 0]};
    if (process == 0)
        close_all_but(made->channel);
    else
        close(ends[1]);
    return true;
}

static void answer(int channel, action_function *run, const editor_context *context,
                   const char *body) {
    text reply = action_run(run, context, body);
    send_all(channel, text_string(&reply), reply.length + 1);
}

bool worker_start(worker *made, action_function *run, const editor_context *context,
                  const char *body) {
    if (!fork_worker(made))
        return false;
    if (made->process)
        return true;
    alarm(LONGEST_ACTION_S);
    answer(made->channel, run, context, body);
    _exit(EXIT_DONE);
}

static bool send_text(int channel, const char *bytes, size_t length) {
    return send_all(channel, &length, sizeof length) && send_all(channel, bytes, length);
}

static bool receive_text(int channel, text *got) {
    if (!receive_all(channel, &got->length, sizeof got->length))
        return false;
    got->bytes = mem_alloc(got->length + 1);
    return receive_all(channel, got->bytes, got->length);
}

_Noreturn static void serve_plays(int channel, editor_context context) {
    for (bool goes_on = true; goes_on;) {
        arena scratch = {0};
        arena *outer = mem_enter(&scratch);
        text body = {0};
        goes_on = receive_text(channel, &body) && receive_text(channel, &context.picture);
        if (goes_on)
            answer(channel, action_play, &context, body.bytes);
        mem_enter(outer);
        mem_release(&scratch);
    }
    action_stop_playing(&context);
    _exit(EXIT_DONE);
}

bool worker_ask_player(worker *player_process, const editor_context *context, const char *body) {
    if (!player_process->process) {
        if (!fork_worker(player_process))
            return false;
        if (!player_process->process)
            serve_plays(player_process->channel, *context);
    }
    return send_text(player_process->channel, body, strlen(body)) &&
           send_text(player_process->channel, context->picture.bytes, context->picture.length);
}

reply_state worker_read(const worker *from, text *reply) {
    char bytes[READ_AT_ONCE];
    ssize_t got = read(from->channel, bytes, sizeof bytes);
    if (got < 0 && errno == EINTR)
        return REPLY_GOES_ON;
    if (got <= 0)
        return REPLY_LOST;
    bool is_whole = bytes[got - 1] == '\0';
    text_append(reply, bytes, (size_t)got - is_whole);
    return is_whole ? REPLY_WHOLE : REPLY_GOES_ON;
}

void worker_release(worker *which) {
    close(which->channel);
    *which = (worker){0};
}

void worker_collect_ended(void) {
    while (waitpid(-1, NULL, WNOHANG) > 0)
        continue;
}

void worker_stop(worker *which) {
    if (!which->process)
        return;
    close(which->channel);
    while (waitpid(which->process, NULL, 0) < 0 && errno == EINTR)
        continue;
    *which = (worker){0};
}

/* In a grandchild with a session of its own, so that the browser outlives lutc and its interrupt.
 */
void open_browser(const char *address) {
    static const char *const openers[] = {"xdg-open", "wslview", "open"};
    pid_t child = fork();
    if (child > 0)
        waitpid(child, NULL, 0);
    if (child != 0)
        return;
    if (fork() != 0)
        _exit(EXIT_DONE);
    setsid();
    close_all_but(STDERR_FILENO);
    signal(SIGPIPE, SIG_DFL);
    int nowhere = open("/dev/null", O_RDWR);
    dup2(nowhere, STDIN_FILENO);
    dup2(nowhere, STDOUT_FILENO);
    for (int i = 0; i < COUNT_OF(openers); i++)
        execlp(openers[i], openers[i], address, (char *)NULL);
    fputs("lutc: note: no browser could be started; open that address yourself\n", stderr);
    _exit(EXIT_DONE);
}
