// Finding the shared library. It is opened at run time, so that ICM_LIBRARY can name it.

#define _GNU_SOURCE
#include "module.h"

#include <dlfcn.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define SONAME "libicm.so.0"
// `make header` copies this from Cargo.toml.
#define OLDEST_LIBRARY "0.2.0"
#define ADVICE                                                                                  \
    "\nInstall the library with `make install` and run `ldconfig`, or set the environment\n"    \
    "variable ICM_LIBRARY to the path of " SONAME " or of its folder."

static void *library;

static void *open_named_library(void)
{
    const char *place = getenv("ICM_LIBRARY");
    if (!place || !*place)
        return dlopen(SONAME, RTLD_NOW);
    struct stat status;
    bool is_folder = !stat(place, &status) && S_ISDIR(status.st_mode);
    char path[PATH_MAX + sizeof "/" SONAME];
    snprintf(path, sizeof path, "%s%s%s", *place == '/' ? "" : "./", place, is_folder ? "/" SONAME : "");
    return dlopen(path, RTLD_NOW);
}

void open_library(void)
{
    if (library)
        return;
    void *opened = open_named_library();
    __typeof__(icm_version) *version = opened ? dlsym(opened, "icm_version") : NULL;
    if (!version)
        ErrorQuit("cannot load the icm library: %g" ADVICE, (Int)MakeString(dlerror()), 0);
    if (strverscmp(version(), OLDEST_LIBRARY) < 0) {
        // Only the loader knows which file it found on the search path.
        Dl_info found = {.dli_fname = SONAME};
        dladdr(version, &found);
        ErrorQuit("%s has version %s, but icm " OLDEST_LIBRARY " or later is needed." ADVICE,
                  (Int)found.dli_fname, (Int)version());
    }
    library = opened;
}

void *entry_point(const char *name)
{
    // A restored workspace has the package but not yet the library.
    open_library();
    void *function = dlsym(library, name);
    if (!function)
        ErrorQuit("the icm library has no function %s." ADVICE, (Int)name, 0);
    return function;
}
