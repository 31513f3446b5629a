/* Calls into libraries that a plain compile does not need. Each is loaded when it is first used, as
   loading them all would slow every start. */
#ifndef LUTC_BASE_ON_DEMAND_H
#define LUTC_BASE_ON_DEMAND_H

typedef void any_function(void);

/* Ends the program with a message if the library or the function is missing. */
any_function *on_demand_function(const char *library, const char *name);

/* The function, with the type that its header declares. The build defines each library's name, as
   in ON_DEMAND(PNG_LIBRARY, png_image_free)(&image). */
#define ON_DEMAND(library, function)                                                               \
    ((__typeof__(&(function)))on_demand_function(library, #function))

#endif
