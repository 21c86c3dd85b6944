// The one way into the library: converts arguments, checks the status and wraps the output. Not for users.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_CALLS_HPP
#define ICM_CALLS_HPP

#include <cstdint>
#include <exception>
#include <memory>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "errors.hpp"
#include "handles.hpp"
#include "options.hpp"
#include "version.hpp"

namespace icm {

namespace detail {

// Converts the arguments of one call, and holds what they need until it ends.
class Call {
public:
    template <class T> auto lower(const T &object) -> decltype(object.handle()) { return object.handle(); }

    template <class T, std::enable_if_t<std::is_scalar_v<T>, int> = 0> T lower(T value) { return value; }

    const char *lower(const std::string &text) {
        if (text.find('\0') != std::string::npos) throw BadInput("the text contains a NUL character");
        return text.c_str();
    }

    const icm_options *lower(const Options &options) {
        icm_options *raw = nullptr;
        check(icm_options_new(&raw));
        options_.reset(raw);
        progress_ = &options.progress;
        if (options.threads) check(icm_options_set_threads(raw, options.threads));
        if (options.certify) check(icm_options_set_certify(raw, true));
        if (options.time_limit.count() != 0) check(icm_options_set_time_limit(raw, options.time_limit.count()));
        if (options.memory_limit) check(icm_options_set_memory_limit(raw, *options.memory_limit));
        if (options.cancel_token) check(icm_options_set_cancel_token(raw, options.cancel_token->handle()));
        if (options.progress) check(icm_options_set_progress(raw, report, this));
        return raw;
    }

    // A call that ended before it saw the request to stop has outputs, which an exception would leak.
    void finish(icm_status status) const {
        if (status != ICM_OK && thrown_) std::rethrow_exception(thrown_);
        check(status);
    }

private:
    static bool report(void *data, const char *stage, std::uint64_t done) noexcept {
        auto &call = *static_cast<Call *>(data);
        try {
            return (*call.progress_)(stage, done);
        } catch (...) {
            call.thrown_ = std::current_exception();
            return false;
        }
    }

    std::unique_ptr<icm_options, void (*)(icm_options *)> options_{nullptr, icm_options_free};
    const decltype(Options::progress) *progress_ = nullptr;
    std::exception_ptr thrown_;
};

template <class Function, class... Arguments> void call(Function function, const Arguments &...arguments) {
    require_header_version();
    Call state;
    state.finish(function(state.lower(arguments)...));
}

inline std::string take_text(char *text) { return Handle<char, icm_string_free>(adopt, text).handle(); }

template <class T> std::optional<T> take_optional(typename T::handle_type *raw) {
    return raw ? std::optional<T>(std::in_place, adopt, raw) : std::nullopt;
}

template <class T> inline constexpr bool is_optional = false;
template <class T> inline constexpr bool is_optional<std::optional<T>> = true;

// The value that a function writes to its last parameter.
template <class T, class Function, class... Arguments> T get(Function function, const Arguments &...arguments) {
    if constexpr (std::is_scalar_v<T>) {
        T value{};
        call(function, arguments..., &value);
        return value;
    } else if constexpr (std::is_same_v<T, std::string>) {
        return take_text(get<char *>(function, arguments...));
    } else if constexpr (is_optional<T>) {
        using Value = typename T::value_type;
        return take_optional<Value>(get<typename Value::handle_type *>(function, arguments...));
    } else {
        return T(adopt, get<typename T::handle_type *>(function, arguments...));
    }
}

// The same values as a C array.
template <class T> auto lower_all(const std::vector<T> &values) {
    Call state;
    std::vector<decltype(state.lower(values[0]))> lowered;
    for (const T &value : values) lowered.push_back(state.lower(value));
    return lowered;
}

// A handle that gives its derived class a short way to make it and to read it.
template <class Raw, void (*Free)(Raw *)> class Object : public Handle<Raw, Free> {
public:
    using Handle<Raw, Free>::Handle;

protected:
    template <class... Parameters, class... Arguments>
    explicit Object(icm_status (*create)(Parameters...), const Arguments &...arguments)
        : Handle<Raw, Free>(adopt, get<Raw *>(create, arguments...)) {}

    template <class T, class Function, class... Arguments>
    T ask(Function function, const Arguments &...arguments) const {
        return get<T>(function, *this, arguments...);
    }
};

} // namespace detail

} // namespace icm

#endif // ICM_CALLS_HPP
