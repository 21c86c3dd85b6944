// What the tests of the C++ wrapper share.
#ifndef WRAPPER_HPP
#define WRAPPER_HPP

#include <sstream>

#include <icm.hpp>

#include "support.h"

#define EXPECT_THROWS(Exception, ...) \
    try { \
        (void)(__VA_ARGS__); \
        FAIL("expected %s from %s", #Exception, #__VA_ARGS__); \
    } catch (const Exception &) { \
    }

using namespace icm;
using List = std::vector<Integer>;

template <class T> std::string printed(const T &value) {
    std::ostringstream out;
    out << value;
    return out.str();
}

#endif
