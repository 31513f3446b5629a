/* Makes users' text inert wherever it is written. */
#ifndef LUTC_BASE_ESCAPE_H
#define LUTC_BASE_ESCAPE_H

/* One line of valid UTF-8 with no control or direction-changing characters. */
const char *escape_line(const char *string);
/* The same, and unable to close, open or continue a comment in any output language. */
const char *escape_comment(const char *string);
/* Without the characters beyond ASCII, for a file of any encoding. */
const char *escape_ascii(const char *string);
/* ASCII letters, digits and single underscores, starting with a letter. */
const char *escape_identifier(const char *string);
const char *escape_lua(const char *string); /* with its quotes */
const char *escape_html(const char *string);
const char *escape_csv(const char *string); /* with its quotes */

#endif
