// Errors: an exception for each status of icm.h.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_ERRORS_HPP
#define ICM_ERRORS_HPP

#include <stdexcept>
#include <string>

#include "../icm.h"

namespace icm {

// Why a call gave no answer. None of these ever means "no".
class Error : public std::runtime_error {
public:
    Error(icm_status status, const std::string &message) : runtime_error(message), status_(status) {}
    icm_status status() const noexcept { return status_; }

private:
    icm_status status_;
};

template <icm_status Status> struct StatusError : Error {
    explicit StatusError(const std::string &message) : Error(Status, message) {}
};

struct BadInput : StatusError<ICM_BAD_INPUT> { using StatusError::StatusError; };
struct LimitReached : StatusError<ICM_LIMIT_REACHED> { using StatusError::StatusError; };
struct Cancelled : StatusError<ICM_CANCELLED> { using StatusError::StatusError; };
struct Undecided : StatusError<ICM_UNDECIDED> { using StatusError::StatusError; };
struct InternalError : StatusError<ICM_INTERNAL_ERROR> { using StatusError::StatusError; };

// Throws unless a function of icm.h succeeded.
inline void check(icm_status status) {
    switch (status) {
    case ICM_OK: return;
    case ICM_BAD_INPUT: throw BadInput(icm_last_error());
    case ICM_LIMIT_REACHED: throw LimitReached(icm_last_error());
    case ICM_CANCELLED: throw Cancelled(icm_last_error());
    case ICM_UNDECIDED: throw Undecided(icm_last_error());
    case ICM_INTERNAL_ERROR: throw InternalError(icm_last_error());
    }
    throw Error(status, icm_last_error());
}

} // namespace icm

#endif // ICM_ERRORS_HPP
