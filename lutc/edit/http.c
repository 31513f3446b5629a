/* The token keeps out other users of this computer, Host keeps out names that are pointed at it,
   and Origin keeps out other pages in the browser. */
#include "edit/http.h"

#include "base/path.h"
#include "base/source.h"

#include <stdio.h>
#include <string.h>

enum { TOKEN_BYTES = 16, TOKEN_LENGTH = 2 * TOKEN_BYTES };

const char *http_new_token(diagnostics *log) {
    uint8_t bytes[TOKEN_BYTES];
    FILE *random_bytes = fopen("/dev/urandom", "rb");
    bool is_read = random_bytes && fread(bytes, 1, sizeof bytes, random_bytes) == sizeof bytes;
    if (random_bytes)
        fclose(random_bytes);
    if (!is_read) {
        diag_trouble(log, "io", "cannot read /dev/urandom for a token");
        return NULL;
    }
    text token = {0};
    text_hex(&token, bytes, TOKEN_BYTES, "", "");
    return lower_case(token.bytes);
}

/* Takes as long wherever the first difference is. */
static bool begins_with_token(const http_guard *guard, const char *given) {
    if (!given || strlen(given) < TOKEN_LENGTH)
        return false;
    unsigned differences = 0;
    for (int i = 0; i < TOKEN_LENGTH; i++)
        differences |= (unsigned)(given[i] ^ guard->token[i]);
    return differences == 0;
}

const char *http_admit(const http_guard *guard, struct MHD_Connection *connection,
                       const char *url) {
    const char *host = HTTP(MHD_lookup_connection_value)(connection, MHD_HEADER_KIND, "Host");
    const char *from = HTTP(MHD_lookup_connection_value)(connection, MHD_HEADER_KIND, "Origin");
    if (!IS_ONE_OF(host, format("127.0.0.1:%d", guard->port), format("localhost:%d", guard->port)))
        return NULL;
    if (from && !same(from, format("http://%s", host)))
        return NULL;
    if (same(url, "/")) {
        const char *given =
            HTTP(MHD_lookup_connection_value)(connection, MHD_GET_ARGUMENT_KIND, "token");
        return begins_with_token(guard, given) && !given[TOKEN_LENGTH] ? "" : NULL;
    }
    if (url[0] != '/' || !begins_with_token(guard, url + 1) || url[1 + TOKEN_LENGTH] != '/')
        return NULL;
    return url + 2 + TOKEN_LENGTH;
}

enum MHD_Result http_send(struct MHD_Connection *connection, unsigned status, const char *type,
                          const void *bytes, size_t size) {
    const char *const headers[][2] = {
        {"Content-Type", type},
        {"Cache-Control", "no-store"},
        {"X-Content-Type-Options", "nosniff"},
        {"Referrer-Policy", "same-origin"},
        {"Content-Security-Policy",
         "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src "
         "'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"}};
    struct MHD_Response *response =
        HTTP(MHD_create_response_from_buffer)(size, mem_copy(bytes, size), MHD_RESPMEM_MUST_COPY);
    if (!response)
        return MHD_NO;
    for (int i = 0; i < COUNT_OF(headers); i++)
        HTTP(MHD_add_response_header)(response, headers[i][0], headers[i][1]);
    enum MHD_Result result = HTTP(MHD_queue_response)(connection, status, response);
    HTTP(MHD_destroy_response)(response);
    return result;
}

enum MHD_Result http_refuse(struct MHD_Connection *connection, unsigned status,
                            const char *reason) {
    return http_send(connection, status, "text/plain; charset=utf-8", reason, strlen(reason));
}

/* The page names its files as TOKEN/name. */
static text with_token(const char *page, const char *token) {
    static const char mark[] = "TOKEN/";
    text out = {0};
    for (const char *next = strstr(page, mark); next; next = strstr(page, mark)) {
        text_printf(&out, "%.*s/%s/", (int)(next - page), page, token);
        page = next + strlen(mark);
    }
    text_add(&out, page);
    return out;
}

enum MHD_Result http_send_asset(const http_guard *guard, struct MHD_Connection *connection,
                                const char *path) {
    if (!*path) {
        text page = with_token(source_built_in("lutc/edit/page/index.html")->text, guard->token);
        return http_send(connection, MHD_HTTP_OK, "text/html; charset=utf-8", page.bytes,
                         page.length);
    }
    const source *file = source_built_in(format("lutc/edit/page/%s", path));
    if (!file || !IS_ONE_OF(path_extension(path), ".css", ".js"))
        return http_refuse(connection, MHD_HTTP_NOT_FOUND, "There is no such file.");
    const char *type =
        ends_with(path, ".css") ? "text/css; charset=utf-8" : "text/javascript; charset=utf-8";
    return http_send(connection, MHD_HTTP_OK, type, file->bytes, file->size);
}
