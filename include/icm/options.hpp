// Options: what bounds a call, and the token that stops one.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_OPTIONS_HPP
#define ICM_OPTIONS_HPP

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "errors.hpp"
#include "handles.hpp"
#include "version.hpp"

namespace icm {

// Stops calls from another thread or from a signal handler. Copies share the flag.
class CancelToken : public Handle<icm_cancel_token, icm_cancel_token_free> {
public:
    using Handle::Handle;
    CancelToken() : Handle(adopt, create()) {}
    void cancel() const noexcept { icm_cancel_token_cancel(handle()); }
    void reset() const noexcept { icm_cancel_token_reset(handle()); }

private:
    static icm_cancel_token *create() {
        detail::require_header_version();
        icm_cancel_token *token = nullptr;
        check(icm_cancel_token_new(&token));
        return token;
    }
};

struct Options {
    // 0 means one for each core.
    std::size_t threads = 0;
    // Proves class groups and units, so that no result rests on GRH.
    bool certify = false;
    // For each call, and for each step of a loop. Zero means none.
    std::chrono::duration<double> time_limit{};
    // In bytes.
    std::optional<std::size_t> memory_limit{};
    std::optional<CancelToken> cancel_token{};
    // Returns false to cancel. If it throws, that cancels too, and the call then throws the same exception.
    std::function<bool(std::string_view stage, std::uint64_t done)> progress{};
};

} // namespace icm

#endif // ICM_OPTIONS_HPP
