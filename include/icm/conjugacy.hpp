// Decisions with a witness or a reason: isomorphism of ideals and conjugacy of matrices. Also centralisers.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_CONJUGACY_HPP
#define ICM_CONJUGACY_HPP

#include <initializer_list>
#include <optional>
#include <ostream>
#include <string>
#include <utility>
#include <vector>

#include "ideals.hpp"

namespace icm {

// Why an answer is no.
struct Reason {
    icm_obstruction kind;
    std::string message;
    std::optional<Integer> prime;
};

namespace detail {

// An answer that is true or false as a condition.
template <class Raw, void (*Free)(Raw *), auto Answer, auto AssumesGrh, auto GrhReason, auto Explain>
class Decision : public Object<Raw, Free> {
public:
    using Object<Raw, Free>::Object;
    explicit operator bool() const { return get<bool>(Answer, *this); }
    bool assumes_grh() const { return get<bool>(AssumesGrh, *this); }
    // Why the answer was not proved, if it assumes GRH. Otherwise it is empty.
    std::string grh_reason() const { return get<std::string>(GrhReason, *this); }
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
                                            icm_isomorphism_assumes_grh, icm_isomorphism_grh_reason,
                                            icm_isomorphism_reason> {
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

// A proof that two matrices are not conjugate over Z_p. The rows of `subspace` are column vectors that span a space W
// modulo the prime. The spaces U W, for all integer U with U A = B U, span a space of a smaller dimension.
struct LocalWitness {
    Integer prime;
    Matrix subspace;
};

// Whether U A = B U for some U in GL(n, Z), or in the group that is named: ICM_GL or ICM_SL.
class Conjugacy : public detail::Decision<icm_conjugacy, icm_conjugacy_free, icm_conjugacy_is_conjugate,
                                          icm_conjugacy_assumes_grh, icm_conjugacy_grh_reason, icm_conjugacy_reason> {
public:
    using Decision::Decision;
    Conjugacy(const Matrix &a, const Matrix &b, const Options &options = {})
        : Decision(icm_conjugacy_new, a, b, options) {}
    Conjugacy(icm_group group, const RationalMatrix &a, const RationalMatrix &b, const Options &options = {})
        : Decision(icm_conjugacy_in, group, a.numerators, a.denominator, b.numerators, b.denominator, options) {}

    // For one U with U A_i = B_i U. It may throw Undecided if no linear combination of the A_i generates their algebra.
    static Conjugacy of_tuples(icm_group group, const MatrixTuple &a, const MatrixTuple &b,
                               const Options &options = {}) {
        const auto first = detail::lower_all(a.numerators), second = detail::lower_all(b.numerators);
        if (first.size() != second.size()) throw BadInput("the tuples have different lengths");
        return detail::get<Conjugacy>(icm_conjugacy_of_tuples, group, first.data(), a.denominator, second.data(),
                                      b.denominator, first.size(), options);
    }

    // Over the p-adic integers. The conjugator is an integer matrix whose determinant is prime to p.
    static Conjugacy at_prime(const Integer &prime, const RationalMatrix &a, const RationalMatrix &b,
                              const Options &options = {}) {
        return detail::get<Conjugacy>(icm_conjugacy_at_prime, prime, a.numerators, a.denominator, b.numerators,
                                      b.denominator, options);
    }

    // Whether they lie in one genus. A yes has no conjugator.
    static Conjugacy at_all_primes(const RationalMatrix &a, const RationalMatrix &b, const Options &options = {}) {
        return detail::get<Conjugacy>(icm_conjugacy_at_all_primes, a.numerators, a.denominator, b.numerators,
                                      b.denominator, options);
    }

    Matrix conjugator(const Options &options = {}) const { return ask<Matrix>(icm_conjugacy_conjugator, options); }

    // Empty unless the answer is a no whose reason lies at a prime.
    std::optional<LocalWitness> witness(const Options &options = {}) const {
        icm_integer *prime = nullptr;
        icm_matrix *subspace = nullptr;
        detail::call(icm_conjugacy_witness, *this, options, &prime, &subspace);
        std::optional<Integer> found_prime = detail::take_optional<Integer>(prime);
        std::optional<Matrix> found_subspace = detail::take_optional<Matrix>(subspace);
        if (!found_prime || !found_subspace) return std::nullopt;
        return LocalWitness{*found_prime, *found_subspace};
    }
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
    // A scalar factor does not change the centraliser, so the denominator plays no part.
    Centralizer(icm_group group, const RationalMatrix &matrix, const Options &options = {})
        : Object(icm_centralizer_new, group, matrix.numerators, options) {}

    std::vector<Matrix> generators() const {
        return detail::collect<Matrix>(ask<detail::Cursor>(icm_centralizer_generators));
    }
    bool is_complete() const { return ask<bool>(icm_centralizer_is_complete); }
    // A multiple of the index of the group that the generators give. Empty if that is not known to be finite.
    std::optional<Integer> index_bound() const { return ask<std::optional<Integer>>(icm_centralizer_index_bound); }
    bool assumes_grh() const { return ask<bool>(icm_centralizer_assumes_grh); }
};

inline std::ostream &operator<<(std::ostream &out, const Reason &reason) { return out << reason.message; }

} // namespace icm

#endif // ICM_CONJUGACY_HPP
