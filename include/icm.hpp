// icm for C++17: ideal class monoids, conjugacy of integer matrices, and abelian varieties. GPL-3.0-or-later.
//
// Each class wraps the handle of the same name in icm.h, which documents the functions. Objects are
// immutable, cheap to copy and safe to share between threads. A failure throws an icm::Error.

#ifndef ICM_HPP
#define ICM_HPP

#include <array>
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <functional>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <optional>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include "icm.h"

namespace icm {

// Errors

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

// Versions

struct VersionError : std::runtime_error { using runtime_error::runtime_error; };

// The version of the library that is loaded.
inline std::string_view version() noexcept { return icm_version(); }

// Throws if the library is older. The first call into it checks this for the version of the header.
inline void require_version(const std::string &oldest) {
    const auto numbers = [](const char *text) {
        std::array<unsigned, 3> parts{};
        std::sscanf(text, "%u.%u.%u", &parts[0], &parts[1], &parts[2]);
        return parts;
    };
    if (numbers(icm_version()) < numbers(oldest.c_str()))
        throw VersionError("this program needs libicm " + oldest + " or later, but has loaded " + icm_version() +
                           ": install a newer one, or name its folder in LD_LIBRARY_PATH");
}

// Handles

// Marks the constructor that takes over a handle from C, as in `Order(icm::adopt, pointer)`.
inline constexpr struct Adopt { explicit Adopt() = default; } adopt{};

template <class Raw, void (*Free)(Raw *)> class Handle {
public:
    using handle_type = Raw;
    Handle(Adopt, Raw *raw) : raw_(raw, Free) {}
    // For the functions of icm.h. It is valid while a copy of this object lives.
    Raw *handle() const noexcept { return raw_.get(); }

private:
    std::shared_ptr<Raw> raw_;
};

// Options

// Stops calls from another thread or from a signal handler. Copies share the flag.
class CancelToken : public Handle<icm_cancel_token, icm_cancel_token_free> {
public:
    using Handle::Handle;
    CancelToken() : Handle(adopt, create()) {}
    void cancel() const noexcept { icm_cancel_token_cancel(handle()); }
    void reset() const noexcept { icm_cancel_token_reset(handle()); }

private:
    static icm_cancel_token *create() {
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
    // Returns false to cancel. If it throws, the call stops and then throws the same exception.
    std::function<bool(std::string_view stage, std::uint64_t done)> progress{};
};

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
    [[maybe_unused]] static const bool is_recent = (require_version(ICM_VERSION), true);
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

// Integers and matrices

// An integer of any size. It carries values in and out, and does no arithmetic.
class Integer : public detail::Object<icm_integer, icm_integer_free> {
public:
    using Object::Object;
    template <class T, std::enable_if_t<std::is_integral_v<T> && sizeof(T) <= sizeof(std::int64_t), int> = 0>
    Integer(T value) : Integer(std::to_string(value)) {}
    explicit Integer(const std::string &digits) : Object(icm_integer_from_text, digits) {}

    std::int64_t to_int64() const { return ask<std::int64_t>(icm_integer_to_int64); }
    std::string to_string() const { return ask<std::string>(icm_integer_to_text); }

    friend bool operator==(const Integer &a, const Integer &b) { return a.to_string() == b.to_string(); }
    friend bool operator!=(const Integer &a, const Integer &b) { return !(a == b); }
};

class Matrix : public detail::Object<icm_matrix, icm_matrix_free> {
public:
    using Object::Object;
    explicit Matrix(const std::string &text) : Object(icm_matrix_parse, text) {}
    explicit Matrix(const std::vector<std::vector<Integer>> &rows) : Matrix(from_rows(rows)) {}
    Matrix(std::initializer_list<std::initializer_list<Integer>> rows) : Matrix(from_rows(rows)) {}

    std::size_t rows() const { return shape().first; }
    std::size_t columns() const { return shape().second; }
    Integer operator()(std::size_t row, std::size_t column) const {
        return ask<Integer>(icm_matrix_entry, row, column);
    }
    // Row after row.
    std::vector<Integer> entries() const {
        const auto [height, width] = shape();
        std::vector<Integer> all;
        for (std::size_t i = 0; i < height * width; ++i) all.push_back((*this)(i / width, i % width));
        return all;
    }
    std::string to_string() const { return ask<std::string>(icm_matrix_to_text); }

    friend bool operator==(const Matrix &a, const Matrix &b) { return a.to_string() == b.to_string(); }
    friend bool operator!=(const Matrix &a, const Matrix &b) { return !(a == b); }

private:
    std::pair<std::size_t, std::size_t> shape() const {
        std::pair<std::size_t, std::size_t> sizes;
        detail::call(icm_matrix_shape, *this, &sizes.first, &sizes.second);
        return sizes;
    }

    template <class Rows> static Matrix from_rows(const Rows &rows) {
        const std::size_t width = std::empty(rows) ? 0 : rows.begin()->size();
        std::vector<const icm_integer *> handles;
        for (const auto &row : rows) {
            if (row.size() != width) throw BadInput("the rows of the matrix have different lengths");
            for (const Integer &entry : row) handles.push_back(entry.handle());
        }
        return detail::get<Matrix>(icm_matrix_from_integers, rows.size(), width, handles.data());
    }
};

// Elements of an algebra: the coordinates of each are a row over the denominator.
struct Coordinates {
    Matrix rows;
    Integer denominator;
};

// Ranges

class Factored;
class Ideal;
class Module;
class Order;
class Polarization;
class Stratum;
class Variety;

namespace detail {

using Cursor = Object<icm_iterator, icm_iterator_free>;

template <class Member> inline constexpr auto next = nullptr;
template <> inline constexpr auto next<Factored> = icm_iterator_next_factored;
template <> inline constexpr auto next<Ideal> = icm_iterator_next_ideal;
template <> inline constexpr auto next<Matrix> = icm_iterator_next_matrix;
template <> inline constexpr auto next<Module> = icm_iterator_next_module;
template <> inline constexpr auto next<Order> = icm_iterator_next_order;
template <> inline constexpr auto next<Polarization> = icm_iterator_next_polarization;
template <> inline constexpr auto next<Stratum> = icm_iterator_next_stratum;
template <> inline constexpr auto next<Variety> = icm_iterator_next_variety;

inline Matrix as_row(const std::vector<Integer> &list) { return Matrix(std::vector<std::vector<Integer>>(1, list)); }

template <class Function, class... Arguments> Coordinates coordinates(Function function, const Arguments &...arguments) {
    icm_matrix *rows = nullptr;
    icm_integer *denominator = nullptr;
    call(function, arguments..., &rows, &denominator);
    return {{adopt, rows}, {adopt, denominator}};
}

// Empty after the last.
template <class Member> std::optional<Member> next_member(const Cursor &cursor, const Options &options) {
    if constexpr (std::is_same_v<Member, Coordinates>) {
        Coordinates basis = coordinates(icm_iterator_next_basis, cursor, options);
        return basis.rows.handle() ? std::optional(std::move(basis)) : std::nullopt;
    } else {
        return get<std::optional<Member>>(next<Member>, cursor, options);
    }
}

inline std::vector<std::vector<Integer>> rows_of(const Matrix &matrix) {
    std::vector<std::vector<Integer>> rows(matrix.rows());
    for (std::size_t i = 0; i < rows.size(); ++i)
        for (std::size_t j = 0; j < matrix.columns(); ++j) rows[i].push_back(matrix(i, j));
    return rows;
}

} // namespace detail

// An input iterator, which computes each member as it arrives there.
template <class Member> class Iterator {
public:
    using iterator_category = std::input_iterator_tag;
    using value_type = Member;
    using difference_type = std::ptrdiff_t;
    using pointer = const Member *;
    using reference = const Member &;

    // The end of every range.
    Iterator() = default;
    explicit Iterator(detail::Cursor cursor, Options options = {})
        : cursor_(std::move(cursor)), options_(std::move(options)) {
        ++*this;
    }

    reference operator*() const { return *member_; }
    pointer operator->() const { return &*member_; }
    // If this throws, the iterator stays where it was, and may be advanced again.
    Iterator &operator++() {
        member_ = detail::next_member<Member>(*cursor_, options_);
        return *this;
    }
    Iterator operator++(int) {
        Iterator before = *this;
        ++*this;
        return before;
    }

    friend bool operator==(const Iterator &a, const Iterator &b) { return a.position() == b.position(); }
    friend bool operator!=(const Iterator &a, const Iterator &b) { return !(a == b); }

private:
    const void *position() const { return member_ ? cursor_->handle() : nullptr; }

    std::optional<detail::Cursor> cursor_;
    Options options_;
    std::optional<Member> member_;
};

// A list that is computed as it is read. Each loop over it starts afresh.
template <class Member> class Range {
public:
    // `open` is a function of icm.h that makes an iterator from `arguments` and options.
    template <class Function, class... Arguments>
    Range(const Options &options, Function open, const Arguments &...arguments)
        : open_([=](const Options &limits) { return detail::get<detail::Cursor>(open, arguments..., limits); }),
          options_(options) {}

    Integer size() const { return detail::get<Integer>(icm_iterator_size, open_(options_)); }
    Iterator<Member> begin() const { return Iterator<Member>(open_(options_), options_); }
    Iterator<Member> end() const { return {}; }
    // As begin(), but at this index, without computing the members before it.
    Iterator<Member> from(const Integer &index) const {
        const detail::Cursor cursor = open_(options_);
        detail::call(icm_iterator_seek, cursor, index);
        return Iterator<Member>(cursor, options_);
    }
    Member operator[](const Integer &index) const {
        const auto found = from(index);
        if (found == end()) throw BadInput("the index " + index.to_string() + " is past the last member");
        return *found;
    }

private:
    std::function<detail::Cursor(const Options &)> open_;
    Options options_;
};

namespace detail {

template <class Member> std::vector<Member> collect(const Cursor &cursor, const Options &options = {}) {
    return {Iterator<Member>(cursor, options), Iterator<Member>()};
}

inline std::vector<std::vector<Integer>> collect_lists(const Cursor &cursor) {
    std::vector<std::vector<Integer>> lists;
    for (const Matrix &list : collect<Matrix>(cursor)) lists.push_back(list.entries());
    return lists;
}

// An object that can be counted, indexed and looped over.
template <class Raw, void (*Free)(Raw *), class Member, auto Size, auto Open>
class Collection : public Object<Raw, Free> {
public:
    using Object<Raw, Free>::Object;
    Integer size() const { return get<Integer>(Size, *this); }
    // For a loop under a time limit or a cancel token.
    Range<Member> members(const Options &options = {}) const { return {options, Open, *this}; }
    Iterator<Member> begin() const { return members().begin(); }
    Iterator<Member> end() const { return {}; }
    Member operator[](const Integer &index) const { return members()[index]; }
};

} // namespace detail

// Orders, elements and ideals

class Order : public detail::Object<icm_order, icm_order_free> {
public:
    using Object::Object;
    // Z[x]/(f).
    explicit Order(const std::string &polynomial) : Object(icm_order_new, polynomial) {}
    // The order in Q[x]/(f) that elements such as "x, 3/x" generate.
    Order(const std::string &polynomial, const std::string &generators, const Options &options = {})
        : Object(icm_order_from_generators, polynomial, generators, options) {}

    static Order from_lmfdb(const std::string &label, const Options &options = {}) {
        return detail::get<Order>(icm_order_from_lmfdb, label, options);
    }
    static Order from_fields(const std::vector<std::string> &polynomials, const Options &options = {}) {
        const auto texts = detail::lower_all(polynomials);
        return detail::get<Order>(icm_order_from_fields, texts.data(), texts.size(), options);
    }
    static Order from_table(const std::vector<Matrix> &table, const Options &options = {}) {
        return detail::get<Order>(icm_order_from_table, detail::lower_all(table).data(), table.size(), options);
    }
    // The ring that commuting matrices generate, and the matrices that its coordinates refer to.
    static std::pair<Order, std::vector<Matrix>> from_matrices(const std::vector<Matrix> &matrices,
                                                               const Options &options = {}) {
        icm_order *order = nullptr;
        icm_iterator *basis = nullptr;
        const auto handles = detail::lower_all(matrices);
        detail::call(icm_order_from_matrices, handles.data(), handles.size(), options, &order, &basis);
        return {Order(adopt, order), detail::collect<Matrix>({adopt, basis})};
    }

    std::size_t degree() const { return ask<std::size_t>(icm_order_degree); }
    // The coefficients of f, the constant term first.
    std::vector<Integer> polynomial() const { return ask<Matrix>(icm_order_polynomial).entries(); }
    Integer discriminant(const Options &options = {}) const { return ask<Integer>(icm_order_discriminant, options); }
    Order maximal_order(const Options &options = {}) const { return ask<Order>(icm_order_maximal_order, options); }
    Integer index(const Options &options = {}) const { return ask<Integer>(icm_order_index, options); }
    bool is_gorenstein(const Options &options = {}) const { return ask<bool>(icm_order_is_gorenstein, options); }
    bool is_bass(const Options &options = {}) const { return ask<bool>(icm_order_is_bass, options); }
    std::size_t cohen_macaulay_type(const Options &options = {}) const {
        return ask<std::size_t>(icm_order_cohen_macaulay_type, options);
    }
    // The coefficients of an irreducible polynomial for each number field, in the order of the ranks of modules.
    std::vector<std::vector<Integer>> fields(const Options &options = {}) const {
        return detail::collect_lists(ask<detail::Cursor>(icm_order_fields, options));
    }
    Ideal as_ideal() const;
    Ideal conductor(const Options &options = {}) const;
    std::vector<Ideal> singular_primes(const Options &options = {}) const;
    std::string to_string() const { return ask<std::string>(icm_order_to_text); }
};

class Element : public detail::Object<icm_element, icm_element_free> {
public:
    using Object::Object;
    Element(const Order &order, const std::string &text, const Options &options = {})
        : Object(icm_element_parse, order, text, options) {}
    Element(const Order &order, const Coordinates &coordinates)
        : Object(icm_element_new, order, coordinates.rows, coordinates.denominator) {}

    Coordinates coordinates() const { return detail::coordinates(icm_element_coordinates, *this); }
    Element product(const Element &other, const Options &options = {}) const {
        return ask<Element>(icm_element_product, other, options);
    }
    Element inverse(const Options &options = {}) const { return ask<Element>(icm_element_inverse, options); }
    std::string to_string() const { return ask<std::string>(icm_element_to_text); }

    friend Element operator*(const Element &a, const Element &b) { return a.product(b); }
};

// A fractional ideal. Its operators are short for the members that take options.
class Ideal : public detail::Object<icm_ideal, icm_ideal_free> {
public:
    using Object::Object;
    // From generators such as "2, x + 1".
    Ideal(const Order &order, const std::string &generators, const Options &options = {})
        : Object(icm_ideal_parse, order, generators, options) {}
    Ideal(const Order &order, const Coordinates &generators, const Options &options = {})
        : Object(icm_ideal_from_generators, order, generators.rows, generators.denominator, options) {}

    static Ideal from_basis(const Order &order, const Coordinates &basis, const Options &options = {}) {
        return detail::get<Ideal>(icm_ideal_from_basis, order, basis.rows, basis.denominator, options);
    }
    static Ideal from_matrix(const Matrix &matrix, const Options &options = {}) {
        icm_ideal *ideal = nullptr;
        detail::call(icm_ideal_from_matrix, matrix, options, &ideal, nullptr);
        return {adopt, ideal};
    }

    Coordinates basis() const { return detail::coordinates(icm_ideal_basis, *this); }
    bool contains(const Ideal &other, const Options &options = {}) const {
        return ask<bool>(icm_ideal_contains, other, options);
    }
    bool contains(const Element &element, const Options &options = {}) const {
        return ask<bool>(icm_ideal_contains_element, element, options);
    }
    Ideal sum(const Ideal &other, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_sum, other, options);
    }
    Ideal product(const Ideal &other, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_product, other, options);
    }
    Ideal intersection(const Ideal &other, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_intersection, other, options);
    }
    Ideal colon(const Ideal &other, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_colon, other, options);
    }
    Ideal scaled(const Element &element, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_scaled, element, options);
    }
    // The power 0 is the multiplicator ring, and a negative one needs the ideal to be invertible there.
    Ideal power(const Integer &exponent, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_power, exponent, options);
    }
    Ideal inverse(const Options &options = {}) const { return power(-1, options); }
    Coordinates generators(const Order &order, const Options &options = {}) const {
        return detail::coordinates(icm_ideal_generators, *this, order, options);
    }
    // The numerator and the denominator of [order : *this].
    std::pair<Integer, Integer> norm(const Order &order, const Options &options = {}) const {
        return order.as_ideal().index(*this, options);
    }
    // dI, for the least positive integer d that takes I into the order.
    Ideal integral_representative(const Order &order, const Options &options = {}) const {
        return ask<Ideal>(icm_ideal_integral, order, options);
    }
    Ideal trace_dual(const Options &options = {}) const { return ask<Ideal>(icm_ideal_trace_dual, options); }
    Order multiplicator_ring(const Options &options = {}) const {
        return ask<Order>(icm_ideal_multiplicator_ring, options);
    }
    // The numerator and the denominator of [*this : other].
    std::pair<Integer, Integer> index(const Ideal &other, const Options &options = {}) const {
        icm_integer *numerator = nullptr, *denominator = nullptr;
        detail::call(icm_ideal_index, *this, other, options, &numerator, &denominator);
        return {{adopt, numerator}, {adopt, denominator}};
    }
    bool is_invertible(const Order &order, const Options &options = {}) const {
        return ask<bool>(icm_ideal_is_invertible, order, options);
    }
    bool is_weakly_equivalent(const Ideal &other, const Options &options = {}) const {
        return ask<bool>(icm_ideal_is_weakly_equivalent, other, options);
    }
    Matrix to_matrix(const Options &options = {}) const { return ask<Matrix>(icm_ideal_to_matrix, options); }
    std::string to_string() const { return ask<std::string>(icm_ideal_to_text); }

    friend Ideal operator+(const Ideal &a, const Ideal &b) { return a.sum(b); }
    friend Ideal operator*(const Ideal &a, const Ideal &b) { return a.product(b); }
    friend Ideal operator*(const Element &a, const Ideal &b) { return b.scaled(a); }
    friend Ideal operator/(const Ideal &a, const Element &b) { return a.scaled(b.inverse()); }
    friend bool operator==(const Ideal &a, const Ideal &b) { return a.ask<bool>(icm_ideal_equal, b); }
    friend bool operator!=(const Ideal &a, const Ideal &b) { return !(a == b); }
};

inline Ideal Order::as_ideal() const { return ask<Ideal>(icm_order_as_ideal); }
inline Ideal Order::conductor(const Options &options) const { return ask<Ideal>(icm_order_conductor, options); }
inline std::vector<Ideal> Order::singular_primes(const Options &options) const {
    return detail::collect<Ideal>(ask<detail::Cursor>(icm_order_singular_primes, options), options);
}
inline bool operator==(const Order &a, const Order &b) { return a.as_ideal() == b.as_ideal(); }
inline bool operator!=(const Order &a, const Order &b) { return !(a == b); }

// Overorders and weak classes

class Overorders : public detail::Collection<icm_overorders, icm_overorders_free, Order, icm_overorders_size,
                                             icm_overorders_iterator> {
public:
    using Collection::Collection;
    explicit Overorders(const Order &order, const Options &options = {})
        : Collection(icm_overorders_new, order, options) {}

    Integer index_of(const Order &order, const Options &options = {}) const {
        return ask<Integer>(icm_overorders_index_of, order, options);
    }
    Integer inclusion_count(const Options &options = {}) const {
        return ask<Integer>(icm_overorders_inclusion_count, options);
    }
    std::vector<Integer> minimal_above(const Integer &index, const Options &options = {}) const {
        return ask<Matrix>(icm_overorders_minimal_above, index, options).entries();
    }
};

class WeakClasses : public detail::Collection<icm_weak_classes, icm_weak_classes_free, Ideal, icm_weak_classes_size,
                                              icm_weak_classes_iterator> {
public:
    using Collection::Collection;
    explicit WeakClasses(const Order &order, const Options &options = {})
        : Collection(icm_weak_classes_new, order, options) {}

    Overorders overorders() const { return ask<Overorders>(icm_weak_classes_overorders); }
    Range<Ideal> with_ring(const Order &overorder, const Options &options = {}) const {
        return {options, icm_weak_classes_with_ring, *this, overorder};
    }
    Integer class_of(const Ideal &ideal, const Options &options = {}) const {
        return ask<Integer>(icm_weak_classes_class_of, ideal, options);
    }
    Integer product(const Integer &first, const Integer &second, const Options &options = {}) const {
        return ask<Integer>(icm_weak_classes_product, first, second, options);
    }
    Integer power(const Integer &index, const Integer &exponent, const Options &options = {}) const {
        return ask<Integer>(icm_weak_classes_power, index, exponent, options);
    }
    Matrix multiplication_table(const Options &options = {}) const {
        return ask<Matrix>(icm_weak_classes_multiplication_table, options);
    }
    std::string diagram(const Options &options = {}) const {
        return ask<std::string>(icm_weak_classes_diagram, options);
    }
};

// Picard groups and units

class PicardGroup : public detail::Collection<icm_picard_group, icm_picard_group_free, Ideal, icm_picard_group_size,
                                              icm_picard_group_iterator> {
public:
    using Collection::Collection;
    explicit PicardGroup(const Order &order, const Options &options = {})
        : Collection(icm_picard_group_new, order, options) {}

    std::vector<Integer> invariants() const { return ask<Matrix>(icm_picard_group_invariants).entries(); }
    bool assumes_grh() const { return ask<bool>(icm_picard_group_assumes_grh); }
    std::vector<Ideal> generators(const Options &options = {}) const {
        return detail::collect<Ideal>(ask<detail::Cursor>(icm_picard_group_generators, options), options);
    }
    Ideal ideal(const std::vector<Integer> &coordinates, const Options &options = {}) const {
        return ask<Ideal>(icm_picard_group_ideal, detail::as_row(coordinates), options);
    }
    std::vector<Integer> logarithm(const Ideal &invertible, const Options &options = {}) const {
        return ask<Matrix>(icm_picard_group_logarithm, invertible, options).entries();
    }
    Matrix extension(const PicardGroup &target, const Options &options = {}) const {
        return ask<Matrix>(icm_picard_group_extension, target, options);
    }
};

// A product of powers, which may be far too large to expand.
class Factored : public detail::Object<icm_factored, icm_factored_free> {
public:
    using Object::Object;
    // Each base with its exponent.
    std::vector<std::pair<Element, Integer>> factors() const {
        std::vector<std::pair<Element, Integer>> all;
        for (std::size_t i = 0, length = ask<std::size_t>(icm_factored_length); i < length; ++i) {
            icm_element *base = nullptr;
            icm_integer *exponent = nullptr;
            detail::call(icm_factored_factor, *this, i, &base, &exponent);
            all.emplace_back(Element(adopt, base), Integer(adopt, exponent));
        }
        return all;
    }
    Element expand(const Options &options = {}) const { return ask<Element>(icm_factored_expand, options); }
};

class UnitGroup : public detail::Object<icm_unit_group, icm_unit_group_free> {
public:
    using Object::Object;
    explicit UnitGroup(const Order &order, const Options &options = {})
        : Object(icm_unit_group_new, order, options) {}

    std::vector<Integer> torsion_invariants() const {
        return ask<Matrix>(icm_unit_group_torsion_invariants).entries();
    }
    std::vector<Factored> torsion_generators() const {
        return detail::collect<Factored>(ask<detail::Cursor>(icm_unit_group_torsion_generators));
    }
    std::vector<Factored> fundamental_units() const {
        return detail::collect<Factored>(ask<detail::Cursor>(icm_unit_group_fundamental_units));
    }
    Integer index() const { return ask<Integer>(icm_unit_group_index); }
    bool assumes_grh() const { return ask<bool>(icm_unit_group_assumes_grh); }
};

// The monoid

// The classes that have one multiplicator ring.
class Stratum : public detail::Object<icm_stratum, icm_stratum_free> {
public:
    using Object::Object;
    Order overorder() const { return ask<Order>(icm_stratum_overorder); }
    Integer index() const { return ask<Integer>(icm_stratum_index); }
    Integer weak_classes() const { return ask<Integer>(icm_stratum_weak_classes); }
    std::vector<Integer> picard() const { return ask<Matrix>(icm_stratum_picard).entries(); }
    Integer first_class() const { return ask<Integer>(icm_stratum_first_class); }
    Integer classes() const { return ask<Integer>(icm_stratum_classes); }
};

// The labels N.i.w.j of the ideal classes. The members are the distinguished ideals, in the order of the labels.
class Labels : public detail::Collection<icm_labels, icm_labels_free, Ideal, icm_labels_size, icm_labels_iterator> {
public:
    using Collection::Collection;
    std::string label_at(const Integer &index) const { return ask<std::string>(icm_labels_label_at, index); }
    Integer index_of(const std::string &label) const { return ask<Integer>(icm_labels_index_of, label); }
    Ideal ideal(const std::string &label, const Options &options = {}) const {
        return ask<Ideal>(icm_labels_ideal, label, options);
    }
    std::string label_of(const Ideal &ideal, const Options &options = {}) const {
        char *label = nullptr;
        detail::call(icm_labels_identify, *this, ideal, options, &label, nullptr);
        return detail::take_text(label);
    }
    // The label of I, and the a for which aI is the distinguished ideal.
    std::pair<std::string, Element> identify(const Ideal &ideal, const Options &options = {}) const {
        char *label = nullptr;
        icm_element *multiplier = nullptr;
        detail::call(icm_labels_identify, *this, ideal, options, &label, &multiplier);
        return {detail::take_text(label), {adopt, multiplier}};
    }
};

// The ideal class monoid. A class is named by its index, and `monoid[index]` is its representative.
class Monoid : public detail::Collection<icm_monoid, icm_monoid_free, Ideal, icm_monoid_size, icm_monoid_iterator> {
public:
    using Collection::Collection;
    explicit Monoid(const Order &order, const Options &options = {}) : Collection(icm_compute, order, options) {}

    bool assumes_grh() const { return ask<bool>(icm_monoid_assumes_grh); }
    Order order() const { return ask<Order>(icm_monoid_order); }
    WeakClasses weak_classes() const { return ask<WeakClasses>(icm_monoid_weak_classes); }
    PicardGroup picard_group() const { return ask<PicardGroup>(icm_monoid_picard_group); }
    // On the basis 1, x, x^2, ...
    Labels labels(const Options &options = {}) const { return ask<Labels>(icm_monoid_labels, options); }
    Range<Stratum> breakdown(const Options &options = {}) const { return {options, icm_monoid_breakdown, *this}; }
    Integer class_of(const Ideal &ideal, const Options &options = {}) const {
        icm_integer *index = nullptr;
        detail::call(icm_monoid_identify, *this, ideal, options, &index, nullptr);
        return {adopt, index};
    }
    // The class of I, and the a for which aI is its representative.
    std::pair<Integer, Element> identify(const Ideal &ideal, const Options &options = {}) const {
        icm_integer *index = nullptr;
        icm_element *multiplier = nullptr;
        detail::call(icm_monoid_identify, *this, ideal, options, &index, &multiplier);
        return {{adopt, index}, {adopt, multiplier}};
    }
    Integer product(const Integer &first, const Integer &second, const Options &options = {}) const {
        return ask<Integer>(icm_monoid_product, first, second, options);
    }
    Integer power(const Integer &index, const Integer &exponent, const Options &options = {}) const {
        return ask<Integer>(icm_monoid_power, index, exponent, options);
    }
    Matrix multiplication_table(const Options &options = {}) const {
        return ask<Matrix>(icm_monoid_multiplication_table, options);
    }
};

// Isomorphism and conjugacy

// Why an answer is no.
struct Reason {
    icm_obstruction kind;
    std::string message;
    std::optional<Integer> prime;
};

namespace detail {

// An answer that is true or false as a condition.
template <class Raw, void (*Free)(Raw *), auto Answer, auto AssumesGrh, auto Explain>
class Decision : public Object<Raw, Free> {
public:
    using Object<Raw, Free>::Object;
    explicit operator bool() const { return get<bool>(Answer, *this); }
    bool assumes_grh() const { return get<bool>(AssumesGrh, *this); }
    Reason reason() const {
        icm_obstruction kind = ICM_NO_OBSTRUCTION;
        char *message = nullptr;
        icm_integer *prime = nullptr;
        call(Explain, *this, &kind, &message, &prime);
        return {kind, take_text(message), take_optional<Integer>(prime)};
    }
};

} // namespace detail

// Whether aI = J for some a, where I is `source` and J is `target`.
class Isomorphism : public detail::Decision<icm_isomorphism, icm_isomorphism_free, icm_isomorphism_exists,
                                            icm_isomorphism_assumes_grh, icm_isomorphism_reason> {
public:
    using Decision::Decision;
    Isomorphism(const Ideal &source, const Ideal &target, const Options &options = {})
        : Decision(icm_isomorphism_new, source, target, options) {}

    Element element(const Options &options = {}) const { return ask<Element>(icm_isomorphism_element, options); }
};

struct RationalMatrix {
    RationalMatrix(Matrix above, Integer below = 1) : numerators(std::move(above)), denominator(std::move(below)) {}
    RationalMatrix(std::initializer_list<std::initializer_list<Integer>> rows) : RationalMatrix(Matrix(rows)) {}
    // From text such as "[1, 1/2; 0, 1]".
    explicit RationalMatrix(const std::string &text)
        : RationalMatrix(detail::coordinates(icm_matrix_parse_rational, text)) {}

    Matrix numerators;
    Integer denominator;

private:
    explicit RationalMatrix(const Coordinates &parsed) : RationalMatrix(parsed.rows, parsed.denominator) {}
};

// Matrices that commute, over one denominator.
struct MatrixTuple {
    std::vector<Matrix> numerators;
    Integer denominator = 1;
};

// Whether U A = B U for some U in GL(n, Z), or in the group that is named: ICM_GL or ICM_SL.
class Conjugacy : public detail::Decision<icm_conjugacy, icm_conjugacy_free, icm_conjugacy_is_conjugate,
                                          icm_conjugacy_assumes_grh, icm_conjugacy_reason> {
public:
    using Decision::Decision;
    Conjugacy(const Matrix &a, const Matrix &b, const Options &options = {})
        : Decision(icm_conjugacy_new, a, b, options) {}
    Conjugacy(icm_group group, const RationalMatrix &a, const RationalMatrix &b, const Options &options = {})
        : Decision(icm_conjugacy_in, group, a.numerators, a.denominator, b.numerators, b.denominator, options) {}

    // For one U with U A_i = B_i U. It throws Undecided if no linear combination of the A_i generates their algebra.
    static Conjugacy of_tuples(icm_group group, const MatrixTuple &a, const MatrixTuple &b,
                               const Options &options = {}) {
        const auto first = detail::lower_all(a.numerators), second = detail::lower_all(b.numerators);
        if (first.size() != second.size()) throw BadInput("the tuples have different lengths");
        return detail::get<Conjugacy>(icm_conjugacy_of_tuples, group, first.data(), a.denominator, second.data(),
                                      b.denominator, first.size(), options);
    }

    Matrix conjugator(const Options &options = {}) const { return ask<Matrix>(icm_conjugacy_conjugator, options); }
};

inline bool is_isomorphic(const Ideal &source, const Ideal &target, const Options &options = {}) {
    return static_cast<bool>(Isomorphism(source, target, options));
}

inline bool is_conjugate(const Matrix &a, const Matrix &b, const Options &options = {}) {
    return static_cast<bool>(Conjugacy(a, b, options));
}

inline bool is_conjugate(icm_group group, const RationalMatrix &a, const RationalMatrix &b,
                         const Options &options = {}) {
    return static_cast<bool>(Conjugacy(group, a, b, options));
}

inline bool is_simultaneously_conjugate(icm_group group, const MatrixTuple &a, const MatrixTuple &b,
                                        const Options &options = {}) {
    return static_cast<bool>(Conjugacy::of_tuples(group, a, b, options));
}

// The matrices in a group that commute with one matrix, or a subgroup of those.
class Centralizer : public detail::Object<icm_centralizer, icm_centralizer_free> {
public:
    using Object::Object;
    Centralizer(icm_group group, const RationalMatrix &matrix, const Options &options = {})
        : Object(icm_centralizer_new, group, matrix.numerators, options) {}

    std::vector<Matrix> generators() const {
        return detail::collect<Matrix>(ask<detail::Cursor>(icm_centralizer_generators));
    }
    bool is_complete() const { return ask<bool>(icm_centralizer_is_complete); }
    std::optional<Integer> index_bound() const { return ask<std::optional<Integer>>(icm_centralizer_index_bound); }
    bool assumes_grh() const { return ask<bool>(icm_centralizer_assumes_grh); }
};

// Class lists

// The classes of the semisimple matrices. If a factor repeats, infinitely many other classes are left out.
class MatrixClasses : public detail::Collection<icm_matrix_classes, icm_matrix_classes_free, Matrix,
                                                icm_matrix_classes_size, icm_matrix_classes_iterator> {
public:
    using Collection::Collection;
    explicit MatrixClasses(const std::string &characteristic_polynomial, const Options &options = {})
        : Collection(icm_matrix_classes_new, characteristic_polynomial, options) {}
    // Under a group, and of the matrices that make functions such as "x, 3/x" integral.
    MatrixClasses(icm_group group, const std::string &characteristic_polynomial, const std::string &generators = "x",
                  const Options &options = {})
        : Collection(icm_matrix_classes_over, group, characteristic_polynomial, generators, options) {}

    bool is_semisimple_only() const { return ask<bool>(icm_matrix_classes_is_semisimple_only); }
    std::vector<Integer> minimal_polynomial() const {
        return ask<Matrix>(icm_matrix_classes_minimal_polynomial).entries();
    }
    bool assumes_grh() const { return ask<bool>(icm_matrix_classes_assumes_grh); }
    Integer index_of(const Matrix &matrix, const Options &options = {}) const {
        return ask<Integer>(icm_matrix_classes_index_of, matrix, options);
    }
};

// A direct sum of ideals.
class Module {
public:
    using handle_type = icm_iterator;
    Module(Adopt, icm_iterator *raw) : summands_(detail::collect<Ideal>({adopt, raw})) {}
    const std::vector<Ideal> &summands() const noexcept { return summands_; }

private:
    std::vector<Ideal> summands_;
};

// A loop over it gives sums of ideals, and throws Undecided unless it `has_summands`. `bases` always serves.
class ModuleClasses : public detail::Collection<icm_module_classes, icm_module_classes_free, Module,
                                                icm_module_classes_size, icm_module_classes_iterator> {
public:
    using Collection::Collection;
    ModuleClasses(const Order &order, std::size_t rank, const Options &options = {})
        : Collection(icm_module_classes_new, order, rank, options) {}

    // With a rank for each of the order's `fields`.
    static ModuleClasses with_ranks(const Order &order, const std::vector<Integer> &ranks,
                                    const Options &options = {}) {
        return detail::get<ModuleClasses>(icm_module_classes_with_ranks, order, detail::as_row(ranks), options);
    }

    bool assumes_grh() const { return ask<bool>(icm_module_classes_assumes_grh); }
    bool has_summands() const { return ask<bool>(icm_module_classes_has_summands); }
    Range<Coordinates> bases(const Options &options = {}) const { return {options, icm_module_classes_bases, *this}; }
};

// Abelian varieties over finite fields

class IsogenyClass;

class Variety : public detail::Object<icm_variety, icm_variety_free> {
public:
    using Object::Object;
    std::string label() const { return ask<std::string>(icm_variety_label); }
    IsogenyClass isogeny_class() const;
    Integer index() const { return ask<Integer>(icm_variety_index); }
    Ideal ideal(const Options &options = {}) const { return ask<Ideal>(icm_variety_ideal, options); }
    Order endomorphism_ring() const { return ask<Order>(icm_variety_endomorphism_ring); }
    std::vector<Integer> point_group(std::size_t extension = 1, const Options &options = {}) const {
        return ask<Matrix>(icm_variety_point_group, extension, options).entries();
    }
    Variety dual(const Options &options = {}) const { return ask<Variety>(icm_variety_dual, options); }
    std::vector<Variety> factors(const Options &options = {}) const {
        return detail::collect<Variety>(ask<detail::Cursor>(icm_variety_factors, options), options);
    }
    std::vector<Polarization> polarizations(const Integer &degree = 1, const Options &options = {}) const;
};

class Polarization : public detail::Object<icm_polarization, icm_polarization_free> {
public:
    using Object::Object;
    std::string label() const { return ask<std::string>(icm_polarization_label); }
    Variety variety() const { return ask<Variety>(icm_polarization_variety); }
    Integer degree() const { return ask<Integer>(icm_polarization_degree); }
    Element element() const { return ask<Element>(icm_polarization_element); }
    std::vector<Integer> automorphism_group() const {
        return ask<Matrix>(icm_polarization_automorphism_group).entries();
    }
};

// What is optional here is empty unless the isogeny class is ordinary.
class VarietyCounts : public detail::Object<icm_variety_counts, icm_variety_counts_free> {
public:
    using Object::Object;
    Integer classes() const { return ask<Integer>(icm_variety_counts_classes); }
    Integer endomorphism_rings() const { return ask<Integer>(icm_variety_counts_endomorphism_rings); }
    // The invariants of each group, with its number of varieties.
    std::vector<std::pair<std::vector<Integer>, Integer>> point_groups() const {
        std::vector<std::pair<std::vector<Integer>, Integer>> groups;
        for (const auto &list : detail::collect_lists(ask<detail::Cursor>(icm_variety_counts_point_groups)))
            groups.emplace_back(std::vector<Integer>(list.begin() + 1, list.end()), list.front());
        return groups;
    }
    std::optional<Integer> self_dual() const { return ask<std::optional<Integer>>(icm_variety_counts_self_dual); }
    std::optional<Integer> polarizable() const { return ask<std::optional<Integer>>(icm_variety_counts_polarizable); }
    std::optional<Integer> polarizations() const {
        return ask<std::optional<Integer>>(icm_variety_counts_polarizations);
    }
    // A row for each order of a group of automorphisms, with its number of polarisations.
    std::optional<Matrix> automorphism_orders() const {
        return ask<std::optional<Matrix>>(icm_variety_counts_automorphism_orders);
    }
};

// The members are the varieties, in the order of their labels.
class IsogenyClass : public detail::Collection<icm_isogeny_class, icm_isogeny_class_free, Variety,
                                               icm_isogeny_class_size, icm_isogeny_class_iterator> {
public:
    using Collection::Collection;
    // From a characteristic polynomial of Frobenius, or from an LMFDB label such as "2.5.a_g".
    explicit IsogenyClass(const std::string &weil, const Options &options = {})
        : Collection(icm_isogeny_class_new, weil, options) {}

    std::string label() const { return ask<std::string>(icm_isogeny_class_label); }
    std::vector<Integer> weil_polynomial() const { return ask<Matrix>(icm_isogeny_class_weil_polynomial).entries(); }
    Integer q() const { return ask<Integer>(icm_isogeny_class_q); }
    std::size_t dimension() const { return ask<std::size_t>(icm_isogeny_class_dimension); }
    bool is_ordinary() const { return ask<bool>(icm_isogeny_class_is_ordinary); }
    bool assumes_grh() const { return ask<bool>(icm_isogeny_class_assumes_grh); }
    Order order() const { return ask<Order>(icm_isogeny_class_order); }
    Monoid monoid() const { return ask<Monoid>(icm_isogeny_class_monoid); }
    // On the basis V^(g-1), ..., V, 1, F, ..., F^g.
    Labels labels(const Options &options = {}) const { return ask<Labels>(icm_isogeny_class_labels, options); }

    std::vector<std::vector<Integer>> cm_types(const Options &options = {}) const {
        return detail::rows_of(ask<Matrix>(icm_isogeny_class_cm_types, options));
    }
    std::vector<Integer> cm_type(const Options &options = {}) const {
        return ask<Matrix>(icm_isogeny_class_cm_type, options).entries();
    }
    IsogenyClass with_cm_type(const std::vector<Integer> &signs, const Options &options = {}) const {
        return ask<IsogenyClass>(icm_isogeny_class_with_cm_type, detail::as_row(signs), options);
    }

    VarietyCounts counts(const Integer &degree = 1, std::size_t extension = 1, const Options &options = {}) const {
        return ask<VarietyCounts>(icm_isogeny_class_counts, nullptr, degree, extension, options);
    }
    VarietyCounts counts_with_ring(const Order &ring, const Integer &degree = 1, std::size_t extension = 1,
                                   const Options &options = {}) const {
        return ask<VarietyCounts>(icm_isogeny_class_counts, ring, degree, extension, options);
    }
    // The counts for each endomorphism ring, from Z[x, q/x] to the maximal order.
    std::vector<std::pair<Order, VarietyCounts>> breakdown(const Integer &degree = 1, std::size_t extension = 1,
                                                           const Options &options = {}) const {
        std::vector<std::pair<Order, VarietyCounts>> rows;
        for (const Order &ring : monoid().weak_classes().overorders().members(options))
            rows.emplace_back(ring, counts_with_ring(ring, degree, extension, options));
        return rows;
    }

    Variety variety(const std::string &label, const Options &options = {}) const {
        return ask<Variety>(icm_isogeny_class_variety, label, options);
    }
    Variety variety_of(const Ideal &ideal, const Options &options = {}) const {
        return ask<Variety>(icm_isogeny_class_variety_of, ideal, options);
    }
    Polarization polarization(const std::string &label, const Options &options = {}) const {
        return ask<Polarization>(icm_isogeny_class_polarization, label, options);
    }
    Polarization polarization_of(const Ideal &ideal, const Element &element, const Options &options = {}) const {
        return ask<Polarization>(icm_isogeny_class_polarization_of, ideal, element, options);
    }
};

inline IsogenyClass Variety::isogeny_class() const { return ask<IsogenyClass>(icm_variety_isogeny_class); }
inline std::vector<Polarization> Variety::polarizations(const Integer &degree, const Options &options) const {
    return detail::collect<Polarization>(ask<detail::Cursor>(icm_variety_polarizations, degree, options), options);
}

// Equal means the same label and the same CM type.
inline bool operator==(const IsogenyClass &a, const IsogenyClass &b) {
    return a.label() == b.label() && (!a.is_ordinary() || a.cm_type() == b.cm_type());
}
inline bool operator==(const Variety &a, const Variety &b) {
    return a.label() == b.label() && a.isogeny_class() == b.isogeny_class();
}
inline bool operator==(const Polarization &a, const Polarization &b) {
    return a.label() == b.label() && a.variety() == b.variety();
}
inline bool operator!=(const IsogenyClass &a, const IsogenyClass &b) { return !(a == b); }
inline bool operator!=(const Variety &a, const Variety &b) { return !(a == b); }
inline bool operator!=(const Polarization &a, const Polarization &b) { return !(a == b); }

// Printing

inline std::ostream &operator<<(std::ostream &out, const Integer &integer) { return out << integer.to_string(); }
inline std::ostream &operator<<(std::ostream &out, const Matrix &matrix) { return out << matrix.to_string(); }
inline std::ostream &operator<<(std::ostream &out, const Element &element) { return out << element.to_string(); }
inline std::ostream &operator<<(std::ostream &out, const Order &order) { return out << order.to_string(); }
inline std::ostream &operator<<(std::ostream &out, const Ideal &ideal) { return out << ideal.to_string(); }
inline std::ostream &operator<<(std::ostream &out, const Reason &reason) { return out << reason.message; }
inline std::ostream &operator<<(std::ostream &out, const IsogenyClass &varieties) { return out << varieties.label(); }
inline std::ostream &operator<<(std::ostream &out, const Variety &variety) { return out << variety.label(); }
inline std::ostream &operator<<(std::ostream &out, const Polarization &pair) { return out << pair.label(); }

inline std::ostream &operator<<(std::ostream &out, const MatrixClasses &matrices) {
    const Integer size = matrices.size();
    return out << size.to_string() + (size == 1 ? " conjugacy class of " : " conjugacy classes of ") +
                      (matrices.is_semisimple_only() ? "semisimple matrices" : "matrices");
}

// As in "Z/2 x Z/8880", or "1".
inline std::ostream &operator<<(std::ostream &out, const PicardGroup &group) {
    std::string text;
    for (const Integer &order : group.invariants()) text += (text.empty() ? "Z/" : " x Z/") + order.to_string();
    return out << (text.empty() ? "1" : text);
}

inline std::ostream &operator<<(std::ostream &out, const Monoid &monoid) {
    return out << "ideal class monoid of size " + monoid.size().to_string();
}

} // namespace icm

#endif // ICM_HPP
