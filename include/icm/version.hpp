// Versions: a program refuses a library that is older than the header it was compiled with.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_VERSION_HPP
#define ICM_VERSION_HPP

#include <array>
#include <cstdlib>
#include <string>
#include <string_view>

#include "errors.hpp"

// In an older glibc, dladdr would make every program link with -ldl.
#if defined(_GNU_SOURCE) && defined(__GLIBC__) && (__GLIBC__ > 2 || __GLIBC_MINOR__ >= 34)
#include <dlfcn.h>
#define ICM_HAS_DLADDR
#endif

namespace icm {

// It is an Error, so that a program that catches those also reports this.
struct VersionError : StatusError<ICM_INTERNAL_ERROR> { using StatusError::StatusError; };

// The version of the library that is loaded.
inline std::string_view version() noexcept { return icm_version(); }

namespace detail {

// Major, minor and patch. A number that is too large becomes the greatest, and so still compares as later.
inline std::array<unsigned long long, 3> version_numbers(const char *text) {
    std::array<unsigned long long, 3> numbers{};
    for (unsigned long long &number : numbers) {
        char *end = nullptr;
        number = std::strtoull(text, &end, 10);
        if (*end != '.') break;
        text = end + 1;
    }
    return numbers;
}

// " from <the file of the library>", if that is known.
inline std::string library_origin() {
#ifdef ICM_HAS_DLADDR
    // The text of the version lies in the library, where the address of a function may be a stub in the program.
    Dl_info found{};
    if (dladdr(icm_version(), &found) && found.dli_fname) return std::string(" from ") + found.dli_fname;
#endif
    return "";
}

} // namespace detail

// Throws if the library is older. The first call into it checks this for the version of the header.
inline void require_version(const std::string &oldest) {
    if (detail::version_numbers(icm_version()) < detail::version_numbers(oldest.c_str()))
        throw VersionError("this program needs libicm " + oldest + " or later, but has loaded " + icm_version() +
                           detail::library_origin() + ": install a newer one, or name its folder in LD_LIBRARY_PATH");
}

namespace detail {

inline void require_header_version() {
    [[maybe_unused]] static const bool is_recent = (require_version(ICM_VERSION), true);
}

} // namespace detail

} // namespace icm

#undef ICM_HAS_DLADDR

#endif // ICM_VERSION_HPP
