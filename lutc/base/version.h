/* The release, as --version and generated files give it. */
#ifndef LUTC_BASE_VERSION_H
#define LUTC_BASE_VERSION_H

#define LUTC_VERSION "0.2.0"

#endif
