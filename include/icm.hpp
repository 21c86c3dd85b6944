// icm for C++17: ideal class monoids, conjugacy of integer matrices, and abelian varieties. GPL-3.0-or-later.
//
// Each class wraps the handle of the same name in icm.h, which documents the functions. Objects are
// immutable, cheap to copy and safe to share between threads. A failure throws an icm::Error.
//
// The code is in icm/, a file for each topic. Each uses only those above it here.

#ifndef ICM_HPP
#define ICM_HPP

#include "icm/errors.hpp"
#include "icm/version.hpp"
#include "icm/handles.hpp"
#include "icm/options.hpp"
#include "icm/calls.hpp"
#include "icm/numbers.hpp"
#include "icm/ranges.hpp"
#include "icm/orders.hpp"
#include "icm/elements.hpp"
#include "icm/ideals.hpp"
#include "icm/order_ideals.hpp"
#include "icm/primes.hpp"
#include "icm/homomorphisms.hpp"
#include "icm/quotients.hpp"
#include "icm/overorders.hpp"
#include "icm/groups.hpp"
#include "icm/monoid.hpp"
#include "icm/classification.hpp"
#include "icm/conjugacy.hpp"
#include "icm/class_lists.hpp"
#include "icm/varieties.hpp"
#include "icm/polarized_ideals.hpp"
#include "icm/isogenies.hpp"
#include "icm/isogeny_classes.hpp"
#include "icm/containers.hpp"

#endif // ICM_HPP
