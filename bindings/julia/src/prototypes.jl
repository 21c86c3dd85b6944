# Each function of icm.h, without its `icm_`, as a method that takes only the right types.
# The functions that free a handle are the methods of `free`.
# Generated from src/ffi and Cargo.toml; `make header` rewrites it.

module Raw

using ..IdealClassMonoids: Handle, Null, Options, Output, entry_point

isogeny_class_base_extension(isogeny_class::Handle{:isogeny_class}, extension::Csize_t, options::Options, out::Output{:isogeny_class}) =
    ccall(entry_point(:icm_isogeny_class_base_extension), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, extension, options, out)

variety_base_extension(variety::Handle{:variety}, extension::Csize_t, options::Options, out::Output{:variety}) =
    ccall(entry_point(:icm_variety_base_extension), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, extension, options, out)

polarization_base_extension(polarization::Handle{:polarization}, extension::Csize_t, options::Options, out::Output{:polarization}) =
    ccall(entry_point(:icm_polarization_base_extension), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polarization, extension, options, out)

polarized_ideal_base_extension(pair::Handle{:polarized_ideal}, extension::Csize_t, options::Options, out::Output{:polarized_ideal}) =
    ccall(entry_point(:icm_polarized_ideal_base_extension), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), pair, extension, options, out)

variety_twists(variety::Handle{:variety}, extension::Csize_t, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_variety_twists), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, extension, options, out)

last_error() =
    ccall(entry_point(:icm_last_error), Cstring, ())

version() =
    ccall(entry_point(:icm_version), Cstring, ())

string_free(text::Ptr{Cvoid}) =
    ccall(entry_point(:icm_string_free), Cvoid, (Ptr{Cvoid},), text)

classify(group::Cint, matrices::Vector{Handle{:matrix}}, count::Csize_t, denominators::Union{Handle{:matrix},Null}, options::Options, classes::Output{:matrix}, conjugators::Union{Output{:iterator},Null}, assumes_grh::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_classify), Cint, (Cint, Ptr{Ptr{Cvoid}}, Csize_t, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}, Ptr{Bool}), group, matrices, count, denominators, options, classes, conjugators, assumes_grh)

is_conjugate(a::Handle{:matrix}, b::Handle{:matrix}, options::Options, answer::Base.RefValue{Bool}, conjugator::Union{Output{:matrix},Null}) =
    ccall(entry_point(:icm_is_conjugate), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}, Ptr{Ptr{Cvoid}}), a, b, options, answer, conjugator)

conjugacy_new(a::Handle{:matrix}, b::Handle{:matrix}, options::Options, out::Output{:conjugacy}) =
    ccall(entry_point(:icm_conjugacy_new), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), a, b, options, out)

conjugacy_in(group::Cint, a::Handle{:matrix}, a_denominator::Union{Handle{:integer},Null}, b::Handle{:matrix}, b_denominator::Union{Handle{:integer},Null}, options::Options, out::Output{:conjugacy}) =
    ccall(entry_point(:icm_conjugacy_in), Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, a, a_denominator, b, b_denominator, options, out)

conjugacy_of_tuples(group::Cint, a::Vector{Handle{:matrix}}, a_denominator::Union{Handle{:integer},Null}, b::Vector{Handle{:matrix}}, b_denominator::Union{Handle{:integer},Null}, count::Csize_t, options::Options, out::Output{:conjugacy}) =
    ccall(entry_point(:icm_conjugacy_of_tuples), Cint, (Cint, Ptr{Ptr{Cvoid}}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, a, a_denominator, b, b_denominator, count, options, out)

conjugacy_at_prime(prime::Handle{:integer}, a::Handle{:matrix}, a_denominator::Union{Handle{:integer},Null}, b::Handle{:matrix}, b_denominator::Union{Handle{:integer},Null}, options::Options, out::Output{:conjugacy}) =
    ccall(entry_point(:icm_conjugacy_at_prime), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, a, a_denominator, b, b_denominator, options, out)

conjugacy_at_all_primes(a::Handle{:matrix}, a_denominator::Union{Handle{:integer},Null}, b::Handle{:matrix}, b_denominator::Union{Handle{:integer},Null}, options::Options, out::Output{:conjugacy}) =
    ccall(entry_point(:icm_conjugacy_at_all_primes), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), a, a_denominator, b, b_denominator, options, out)

conjugacy_is_conjugate(conjugacy::Handle{:conjugacy}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_conjugacy_is_conjugate), Cint, (Ptr{Cvoid}, Ptr{Bool}), conjugacy, out)

conjugacy_assumes_grh(conjugacy::Handle{:conjugacy}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_conjugacy_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), conjugacy, out)

conjugacy_grh_reason(conjugacy::Handle{:conjugacy}, out::Output{:string}) =
    ccall(entry_point(:icm_conjugacy_grh_reason), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), conjugacy, out)

conjugacy_reason(conjugacy::Handle{:conjugacy}, kind::Base.RefValue{Cint}, message::Union{Output{:string},Null}, prime::Union{Output{:integer},Null}) =
    ccall(entry_point(:icm_conjugacy_reason), Cint, (Ptr{Cvoid}, Ptr{Cint}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), conjugacy, kind, message, prime)

conjugacy_conjugator(conjugacy::Handle{:conjugacy}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_conjugacy_conjugator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), conjugacy, options, out)

conjugacy_witness(conjugacy::Handle{:conjugacy}, options::Options, prime::Output{:integer}, subspace::Output{:matrix}) =
    ccall(entry_point(:icm_conjugacy_witness), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), conjugacy, options, prime, subspace)

free(conjugacy::Handle{:conjugacy}) =
    ccall(entry_point(:icm_conjugacy_free), Cvoid, (Ptr{Cvoid},), conjugacy)

centralizer_new(group::Cint, matrix::Handle{:matrix}, options::Options, out::Output{:centralizer}) =
    ccall(entry_point(:icm_centralizer_new), Cint, (Cint, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, matrix, options, out)

centralizer_generators(centralizer::Handle{:centralizer}, out::Output{:iterator}) =
    ccall(entry_point(:icm_centralizer_generators), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), centralizer, out)

centralizer_is_complete(centralizer::Handle{:centralizer}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_centralizer_is_complete), Cint, (Ptr{Cvoid}, Ptr{Bool}), centralizer, out)

centralizer_index_bound(centralizer::Handle{:centralizer}, out::Output{:integer}) =
    ccall(entry_point(:icm_centralizer_index_bound), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), centralizer, out)

centralizer_assumes_grh(centralizer::Handle{:centralizer}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_centralizer_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), centralizer, out)

free(centralizer::Handle{:centralizer}) =
    ccall(entry_point(:icm_centralizer_free), Cvoid, (Ptr{Cvoid},), centralizer)

element_parse(order::Handle{:order}, element::String, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_element_parse), Cint, (Ptr{Cvoid}, Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, element, options, out)

element_new(order::Handle{:order}, coordinates::Handle{:matrix}, denominator::Handle{:integer}, out::Output{:element}) =
    ccall(entry_point(:icm_element_new), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, coordinates, denominator, out)

element_coordinates(element::Handle{:element}, coordinates::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_element_coordinates), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), element, coordinates, denominator)

element_to_text(element::Handle{:element}, out::Output{:string}) =
    ccall(entry_point(:icm_element_to_text), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), element, out)

element_product(first::Handle{:element}, second::Handle{:element}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_element_product), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

element_inverse(element::Handle{:element}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_element_inverse), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), element, options, out)

element_standard_order(element::Handle{:element}, out::Output{:order}) =
    ccall(entry_point(:icm_element_standard_order), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), element, out)

element_equal(first::Handle{:element}, second::Handle{:element}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_element_equal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), first, second, out)

element_sum(first::Handle{:element}, second::Handle{:element}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_element_sum), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

element_difference(first::Handle{:element}, second::Handle{:element}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_element_difference), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

element_quotient(first::Handle{:element}, second::Handle{:element}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_element_quotient), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

element_power(element::Handle{:element}, exponent::Handle{:integer}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_element_power), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), element, exponent, options, out)

element_norm(element::Handle{:element}, options::Options, numerator::Output{:integer}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_element_norm), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), element, options, numerator, denominator)

element_trace(element::Handle{:element}, options::Options, numerator::Output{:integer}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_element_trace), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), element, options, numerator, denominator)

element_characteristic_polynomial(element::Handle{:element}, options::Options, coefficients::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_element_characteristic_polynomial), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), element, options, coefficients, denominator)

element_minimal_polynomial(element::Handle{:element}, options::Options, coefficients::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_element_minimal_polynomial), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), element, options, coefficients, denominator)

element_is_zero_divisor(element::Handle{:element}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_element_is_zero_divisor), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), element, options, out)

element_components(element::Handle{:element}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_element_components), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), element, options, out)

element_embeddings(element::Handle{:element}, bits::Csize_t, options::Options, rows::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_element_embeddings), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), element, bits, options, rows, denominator)

order_is_unit(order::Handle{:order}, element::Handle{:element}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_order_is_unit), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), order, element, options, out)

order_idempotents(order::Handle{:order}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_order_idempotents), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

free(element::Handle{:element}) =
    ccall(entry_point(:icm_element_free), Cvoid, (Ptr{Cvoid},), element)

order_automorphism(order::Handle{:order}, element::Handle{:element}, options::Options, out::Output{:homomorphism}) =
    ccall(entry_point(:icm_order_automorphism), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, element, options, out)

order_complex_conjugation(order::Handle{:order}, options::Options, out::Output{:homomorphism}) =
    ccall(entry_point(:icm_order_complex_conjugation), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

order_projection(order::Handle{:order}, fields::Handle{:matrix}, options::Options, out::Output{:homomorphism}) =
    ccall(entry_point(:icm_order_projection), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, fields, options, out)

homomorphism_matrix(map::Handle{:homomorphism}, rows::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_homomorphism_matrix), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), map, rows, denominator)

homomorphism_element(map::Handle{:homomorphism}, element::Handle{:element}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_homomorphism_element), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), map, element, options, out)

homomorphism_ideal(map::Handle{:homomorphism}, ideal::Handle{:ideal}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_homomorphism_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), map, ideal, options, out)

homomorphism_order(map::Handle{:homomorphism}, order::Handle{:order}, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_homomorphism_order), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), map, order, options, out)

homomorphism_order_ideal(map::Handle{:homomorphism}, ideal::Handle{:order_ideal}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_homomorphism_order_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), map, ideal, options, out)

monoid_image(monoid::Handle{:monoid}, index::Handle{:integer}, map::Handle{:homomorphism}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_monoid_image), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, index, map, options, out)

free(map::Handle{:homomorphism}) =
    ccall(entry_point(:icm_homomorphism_free), Cvoid, (Ptr{Cvoid},), map)

ideal_parse(order::Handle{:order}, generators::String, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_parse), Cint, (Ptr{Cvoid}, Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, generators, options, out)

ideal_from_generators(order::Handle{:order}, rows::Handle{:matrix}, denominator::Handle{:integer}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_from_generators), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, rows, denominator, options, out)

ideal_from_basis(order::Handle{:order}, rows::Handle{:matrix}, denominator::Handle{:integer}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_from_basis), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, rows, denominator, options, out)

ideal_basis(ideal::Handle{:ideal}, rows::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_ideal_basis), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), ideal, rows, denominator)

ideal_to_text(ideal::Handle{:ideal}, out::Output{:string}) =
    ccall(entry_point(:icm_ideal_to_text), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, out)

ideal_equal(first::Handle{:ideal}, second::Handle{:ideal}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_ideal_equal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), first, second, out)

ideal_contains(first::Handle{:ideal}, second::Handle{:ideal}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_ideal_contains), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), first, second, options, out)

ideal_contains_element(ideal::Handle{:ideal}, element::Handle{:element}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_ideal_contains_element), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), ideal, element, options, out)

ideal_sum(first::Handle{:ideal}, second::Handle{:ideal}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_sum), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

ideal_product(first::Handle{:ideal}, second::Handle{:ideal}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_product), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

ideal_intersection(first::Handle{:ideal}, second::Handle{:ideal}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_intersection), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

ideal_colon(first::Handle{:ideal}, second::Handle{:ideal}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_colon), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

ideal_scaled(ideal::Handle{:ideal}, element::Handle{:element}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_scaled), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, element, options, out)

ideal_power(ideal::Handle{:ideal}, exponent::Handle{:integer}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_power), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, exponent, options, out)

ideal_generators(ideal::Handle{:ideal}, order::Handle{:order}, options::Options, rows::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_ideal_generators), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), ideal, order, options, rows, denominator)

ideal_integral(ideal::Handle{:ideal}, order::Handle{:order}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_integral), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, order, options, out)

ideal_trace_dual(ideal::Handle{:ideal}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_ideal_trace_dual), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, options, out)

ideal_multiplicator_ring(ideal::Handle{:ideal}, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_ideal_multiplicator_ring), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, options, out)

ideal_index(first::Handle{:ideal}, second::Handle{:ideal}, options::Options, numerator::Output{:integer}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_ideal_index), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), first, second, options, numerator, denominator)

ideal_is_invertible(ideal::Handle{:ideal}, order::Handle{:order}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_ideal_is_invertible), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), ideal, order, options, out)

ideal_is_weakly_equivalent(first::Handle{:ideal}, second::Handle{:ideal}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_ideal_is_weakly_equivalent), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), first, second, options, out)

ideal_from_matrix(matrix::Handle{:matrix}, options::Options, out::Output{:ideal}, basis::Union{Output{:matrix},Null}) =
    ccall(entry_point(:icm_ideal_from_matrix), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), matrix, options, out, basis)

ideal_to_matrix(ideal::Handle{:ideal}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_ideal_to_matrix), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, options, out)

free(ideal::Handle{:ideal}) =
    ccall(entry_point(:icm_ideal_free), Cvoid, (Ptr{Cvoid},), ideal)

isomorphism_new(source::Handle{:ideal}, target::Handle{:ideal}, options::Options, out::Output{:isomorphism}) =
    ccall(entry_point(:icm_isomorphism_new), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), source, target, options, out)

order_is_principal(order::Handle{:order}, ideal::Handle{:ideal}, options::Options, out::Output{:isomorphism}) =
    ccall(entry_point(:icm_order_is_principal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, ideal, options, out)

isomorphism_exists(isomorphism::Handle{:isomorphism}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isomorphism_exists), Cint, (Ptr{Cvoid}, Ptr{Bool}), isomorphism, out)

isomorphism_assumes_grh(isomorphism::Handle{:isomorphism}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isomorphism_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), isomorphism, out)

isomorphism_grh_reason(isomorphism::Handle{:isomorphism}, out::Output{:string}) =
    ccall(entry_point(:icm_isomorphism_grh_reason), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isomorphism, out)

isomorphism_reason(isomorphism::Handle{:isomorphism}, kind::Base.RefValue{Cint}, message::Union{Output{:string},Null}, prime::Union{Output{:integer},Null}) =
    ccall(entry_point(:icm_isomorphism_reason), Cint, (Ptr{Cvoid}, Ptr{Cint}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), isomorphism, kind, message, prime)

isomorphism_element(isomorphism::Handle{:isomorphism}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_isomorphism_element), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isomorphism, options, out)

free(isomorphism::Handle{:isomorphism}) =
    ccall(entry_point(:icm_isomorphism_free), Cvoid, (Ptr{Cvoid},), isomorphism)

variety_neighbors(variety::Handle{:variety}, degree::Handle{:integer}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_variety_neighbors), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, degree, options, out)

variety_homomorphisms(source::Handle{:variety}, target::Handle{:variety}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_variety_homomorphisms), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), source, target, options, out)

variety_small_homomorphisms(source::Handle{:variety}, target::Handle{:variety}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_variety_small_homomorphisms), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), source, target, options, out)

variety_least_isogeny(source::Handle{:variety}, target::Handle{:variety}, options::Options, out::Output{:isogeny}) =
    ccall(entry_point(:icm_variety_least_isogeny), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), source, target, options, out)

isogeny_class_isogeny_of(isogeny_class::Handle{:isogeny_class}, source::Handle{:ideal}, target::Handle{:ideal}, element::Handle{:element}, options::Options, out::Output{:isogeny}) =
    ccall(entry_point(:icm_isogeny_class_isogeny_of), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, source, target, element, options, out)

isogeny_source(isogeny::Handle{:isogeny}, out::Output{:variety}) =
    ccall(entry_point(:icm_isogeny_source), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny, out)

isogeny_target(isogeny::Handle{:isogeny}, out::Output{:variety}) =
    ccall(entry_point(:icm_isogeny_target), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny, out)

isogeny_degree(isogeny::Handle{:isogeny}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_degree), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny, out)

isogeny_direction(isogeny::Handle{:isogeny}, out::Output{:string}) =
    ccall(entry_point(:icm_isogeny_direction), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny, out)

isogeny_kernels(isogeny::Handle{:isogeny}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_kernels), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny, out)

isogeny_is_proved_least(isogeny::Handle{:isogeny}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isogeny_is_proved_least), Cint, (Ptr{Cvoid}, Ptr{Bool}), isogeny, out)

isogeny_element(isogeny::Handle{:isogeny}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_isogeny_element), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny, options, out)

isogeny_small_element(isogeny::Handle{:isogeny}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_isogeny_small_element), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny, options, out)

isogeny_to_text(isogeny::Handle{:isogeny}, out::Output{:string}) =
    ccall(entry_point(:icm_isogeny_to_text), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny, out)

free(isogeny::Handle{:isogeny}) =
    ccall(entry_point(:icm_isogeny_free), Cvoid, (Ptr{Cvoid},), isogeny)

isogeny_class_new(weil::String, options::Options, out::Output{:isogeny_class}) =
    ccall(entry_point(:icm_isogeny_class_new), Cint, (Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weil, options, out)

isogeny_class_label(isogeny_class::Handle{:isogeny_class}, out::Output{:string}) =
    ccall(entry_point(:icm_isogeny_class_label), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, out)

isogeny_class_weil_polynomial(isogeny_class::Handle{:isogeny_class}, out::Output{:matrix}) =
    ccall(entry_point(:icm_isogeny_class_weil_polynomial), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, out)

isogeny_class_q(isogeny_class::Handle{:isogeny_class}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_class_q), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, out)

isogeny_class_dimension(isogeny_class::Handle{:isogeny_class}, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_isogeny_class_dimension), Cint, (Ptr{Cvoid}, Ptr{Csize_t}), isogeny_class, out)

isogeny_class_is_ordinary(isogeny_class::Handle{:isogeny_class}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isogeny_class_is_ordinary), Cint, (Ptr{Cvoid}, Ptr{Bool}), isogeny_class, out)

isogeny_class_is_square_free(isogeny_class::Handle{:isogeny_class}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isogeny_class_is_square_free), Cint, (Ptr{Cvoid}, Ptr{Bool}), isogeny_class, out)

isogeny_class_has_ideals(isogeny_class::Handle{:isogeny_class}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isogeny_class_has_ideals), Cint, (Ptr{Cvoid}, Ptr{Bool}), isogeny_class, out)

isogeny_class_size(isogeny_class::Handle{:isogeny_class}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_class_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, out)

isogeny_class_assumes_grh(isogeny_class::Handle{:isogeny_class}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isogeny_class_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), isogeny_class, out)

isogeny_class_order(isogeny_class::Handle{:isogeny_class}, out::Output{:order}) =
    ccall(entry_point(:icm_isogeny_class_order), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, out)

isogeny_class_monoid(isogeny_class::Handle{:isogeny_class}, out::Output{:monoid}) =
    ccall(entry_point(:icm_isogeny_class_monoid), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, out)

isogeny_class_modules(isogeny_class::Handle{:isogeny_class}, out::Output{:module_classes}) =
    ccall(entry_point(:icm_isogeny_class_modules), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, out)

isogeny_class_endomorphism_rings(isogeny_class::Handle{:isogeny_class}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_isogeny_class_endomorphism_rings), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, options, out)

isogeny_class_labels(isogeny_class::Handle{:isogeny_class}, options::Options, out::Output{:labels}) =
    ccall(entry_point(:icm_isogeny_class_labels), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, options, out)

isogeny_class_cm_types(isogeny_class::Handle{:isogeny_class}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_isogeny_class_cm_types), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, options, out)

isogeny_class_cm_type(isogeny_class::Handle{:isogeny_class}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_isogeny_class_cm_type), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, options, out)

isogeny_class_with_cm_type(isogeny_class::Handle{:isogeny_class}, signs::Handle{:matrix}, options::Options, out::Output{:isogeny_class}) =
    ccall(entry_point(:icm_isogeny_class_with_cm_type), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, signs, options, out)

isogeny_class_iterator(isogeny_class::Handle{:isogeny_class}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_isogeny_class_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, options, out)

isogeny_class_variety(isogeny_class::Handle{:isogeny_class}, label::String, options::Options, out::Output{:variety}) =
    ccall(entry_point(:icm_isogeny_class_variety), Cint, (Ptr{Cvoid}, Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, label, options, out)

isogeny_class_variety_of(isogeny_class::Handle{:isogeny_class}, ideal::Handle{:ideal}, options::Options, out::Output{:variety}) =
    ccall(entry_point(:icm_isogeny_class_variety_of), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, ideal, options, out)

isogeny_class_polarization(isogeny_class::Handle{:isogeny_class}, label::String, options::Options, out::Output{:polarization}) =
    ccall(entry_point(:icm_isogeny_class_polarization), Cint, (Ptr{Cvoid}, Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, label, options, out)

isogeny_class_polarization_of(isogeny_class::Handle{:isogeny_class}, ideal::Handle{:ideal}, element::Handle{:element}, options::Options, out::Output{:polarization}) =
    ccall(entry_point(:icm_isogeny_class_polarization_of), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, ideal, element, options, out)

free(isogeny_class::Handle{:isogeny_class}) =
    ccall(entry_point(:icm_isogeny_class_free), Cvoid, (Ptr{Cvoid},), isogeny_class)

isogeny_class_isogeny_graph(isogeny_class::Handle{:isogeny_class}, degree::Handle{:integer}, options::Options, out::Output{:isogeny_graph}) =
    ccall(entry_point(:icm_isogeny_class_isogeny_graph), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, degree, options, out)

isogeny_graph_isogeny_class(graph::Handle{:isogeny_graph}, out::Output{:isogeny_class}) =
    ccall(entry_point(:icm_isogeny_graph_isogeny_class), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), graph, out)

isogeny_graph_degree(graph::Handle{:isogeny_graph}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_graph_degree), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), graph, out)

isogeny_graph_vertices(graph::Handle{:isogeny_graph}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_graph_vertices), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), graph, out)

isogeny_graph_kernels(graph::Handle{:isogeny_graph}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_graph_kernels), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), graph, out)

isogeny_graph_size(graph::Handle{:isogeny_graph}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_graph_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), graph, out)

isogeny_graph_components(graph::Handle{:isogeny_graph}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_graph_components), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), graph, out)

isogeny_graph_component_sizes(graph::Handle{:isogeny_graph}, out::Output{:matrix}) =
    ccall(entry_point(:icm_isogeny_graph_component_sizes), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), graph, out)

isogeny_graph_assumes_grh(graph::Handle{:isogeny_graph}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isogeny_graph_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), graph, out)

isogeny_graph_iterator(graph::Handle{:isogeny_graph}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_isogeny_graph_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), graph, options, out)

isogeny_graph_diagram(graph::Handle{:isogeny_graph}, options::Options, out::Output{:string}) =
    ccall(entry_point(:icm_isogeny_graph_diagram), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), graph, options, out)

free(graph::Handle{:isogeny_graph}) =
    ccall(entry_point(:icm_isogeny_graph_free), Cvoid, (Ptr{Cvoid},), graph)

isogeny_classes_new(dimension::Csize_t, q::Handle{:integer}, ordinary::Bool, simple::Bool, square_free::Bool, options::Options, out::Output{:isogeny_classes}) =
    ccall(entry_point(:icm_isogeny_classes_new), Cint, (Csize_t, Ptr{Cvoid}, Bool, Bool, Bool, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), dimension, q, ordinary, simple, square_free, options, out)

isogeny_classes_counts(isogeny_classes::Handle{:isogeny_classes}, options::Options, all::Output{:integer}, ordinary::Output{:integer}, simple::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_classes_counts), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), isogeny_classes, options, all, ordinary, simple)

isogeny_classes_at(isogeny_classes::Handle{:isogeny_classes}, index::Handle{:integer}, options::Options, out::Output{:isogeny_invariants}) =
    ccall(entry_point(:icm_isogeny_classes_at), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_classes, index, options, out)

free(isogeny_classes::Handle{:isogeny_classes}) =
    ccall(entry_point(:icm_isogeny_classes_free), Cvoid, (Ptr{Cvoid},), isogeny_classes)

isogeny_invariants_next(invariants::Handle{:isogeny_invariants}, options::Options, out::Output{:isogeny_invariants}) =
    ccall(entry_point(:icm_isogeny_invariants_next), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), invariants, options, out)

isogeny_invariants_label(invariants::Handle{:isogeny_invariants}, out::Output{:string}) =
    ccall(entry_point(:icm_isogeny_invariants_label), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), invariants, out)

isogeny_invariants_weil_polynomial(invariants::Handle{:isogeny_invariants}, out::Output{:matrix}) =
    ccall(entry_point(:icm_isogeny_invariants_weil_polynomial), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), invariants, out)

isogeny_invariants_p_rank(invariants::Handle{:isogeny_invariants}, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_isogeny_invariants_p_rank), Cint, (Ptr{Cvoid}, Ptr{Csize_t}), invariants, out)

isogeny_invariants_slopes(invariants::Handle{:isogeny_invariants}, numerators::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_invariants_slopes), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), invariants, numerators, denominator)

isogeny_invariants_points(invariants::Handle{:isogeny_invariants}, out::Output{:integer}) =
    ccall(entry_point(:icm_isogeny_invariants_points), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), invariants, out)

isogeny_invariants_is_ordinary(invariants::Handle{:isogeny_invariants}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isogeny_invariants_is_ordinary), Cint, (Ptr{Cvoid}, Ptr{Bool}), invariants, out)

isogeny_invariants_is_simple(invariants::Handle{:isogeny_invariants}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isogeny_invariants_is_simple), Cint, (Ptr{Cvoid}, Ptr{Bool}), invariants, out)

isogeny_invariants_is_square_free(invariants::Handle{:isogeny_invariants}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_isogeny_invariants_is_square_free), Cint, (Ptr{Cvoid}, Ptr{Bool}), invariants, out)

free(invariants::Handle{:isogeny_invariants}) =
    ccall(entry_point(:icm_isogeny_invariants_free), Cvoid, (Ptr{Cvoid},), invariants)

iterator_next_ideal(iterator::Handle{:iterator}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_iterator_next_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_order(iterator::Handle{:iterator}, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_iterator_next_order), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_element(iterator::Handle{:iterator}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_iterator_next_element), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_order_ideal(iterator::Handle{:iterator}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_iterator_next_order_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_prime(iterator::Handle{:iterator}, options::Options, out::Output{:prime}) =
    ccall(entry_point(:icm_iterator_next_prime), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_matrix(iterator::Handle{:iterator}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_iterator_next_matrix), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_stratum(iterator::Handle{:iterator}, options::Options, out::Output{:stratum}) =
    ccall(entry_point(:icm_iterator_next_stratum), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_module(iterator::Handle{:iterator}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_iterator_next_module), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_factored(iterator::Handle{:iterator}, options::Options, out::Output{:factored}) =
    ccall(entry_point(:icm_iterator_next_factored), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_variety(iterator::Handle{:iterator}, options::Options, out::Output{:variety}) =
    ccall(entry_point(:icm_iterator_next_variety), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_polarization(iterator::Handle{:iterator}, options::Options, out::Output{:polarization}) =
    ccall(entry_point(:icm_iterator_next_polarization), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_polarized_ideal(iterator::Handle{:iterator}, options::Options, out::Output{:polarized_ideal}) =
    ccall(entry_point(:icm_iterator_next_polarized_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_isogeny(iterator::Handle{:iterator}, options::Options, out::Output{:isogeny}) =
    ccall(entry_point(:icm_iterator_next_isogeny), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, options, out)

iterator_next_basis(iterator::Handle{:iterator}, options::Options, rows::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_iterator_next_basis), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), iterator, options, rows, denominator)

iterator_size(iterator::Handle{:iterator}, out::Output{:integer}) =
    ccall(entry_point(:icm_iterator_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), iterator, out)

iterator_seek(iterator::Handle{:iterator}, index::Handle{:integer}) =
    ccall(entry_point(:icm_iterator_seek), Cint, (Ptr{Cvoid}, Ptr{Cvoid}), iterator, index)

free(iterator::Handle{:iterator}) =
    ccall(entry_point(:icm_iterator_free), Cvoid, (Ptr{Cvoid},), iterator)

monoid_labels(monoid::Handle{:monoid}, options::Options, out::Output{:labels}) =
    ccall(entry_point(:icm_monoid_labels), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, options, out)

labels_size(labels::Handle{:labels}, out::Output{:integer}) =
    ccall(entry_point(:icm_labels_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), labels, out)

labels_iterator(labels::Handle{:labels}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_labels_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), labels, options, out)

labels_label_at(labels::Handle{:labels}, index::Handle{:integer}, out::Output{:string}) =
    ccall(entry_point(:icm_labels_label_at), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), labels, index, out)

labels_index_of(labels::Handle{:labels}, label::String, out::Output{:integer}) =
    ccall(entry_point(:icm_labels_index_of), Cint, (Ptr{Cvoid}, Cstring, Ptr{Ptr{Cvoid}}), labels, label, out)

labels_ideal(labels::Handle{:labels}, label::String, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_labels_ideal), Cint, (Ptr{Cvoid}, Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), labels, label, options, out)

labels_identify(labels::Handle{:labels}, ideal::Handle{:ideal}, options::Options, label::Output{:string}, multiplier::Union{Output{:element},Null}) =
    ccall(entry_point(:icm_labels_identify), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), labels, ideal, options, label, multiplier)

free(labels::Handle{:labels}) =
    ccall(entry_point(:icm_labels_free), Cvoid, (Ptr{Cvoid},), labels)

matrix_classes_new(polynomial::String, options::Options, out::Output{:matrix_classes}) =
    ccall(entry_point(:icm_matrix_classes_new), Cint, (Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polynomial, options, out)

matrix_classes_over(group::Cint, polynomial::String, generators::String, options::Options, out::Output{:matrix_classes}) =
    ccall(entry_point(:icm_matrix_classes_over), Cint, (Cint, Cstring, Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, polynomial, generators, options, out)

matrix_classes_is_semisimple_only(matrices::Handle{:matrix_classes}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_matrix_classes_is_semisimple_only), Cint, (Ptr{Cvoid}, Ptr{Bool}), matrices, out)

matrix_classes_minimal_polynomial(matrices::Handle{:matrix_classes}, out::Output{:matrix}) =
    ccall(entry_point(:icm_matrix_classes_minimal_polynomial), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), matrices, out)

matrix_classes_size(matrices::Handle{:matrix_classes}, out::Output{:integer}) =
    ccall(entry_point(:icm_matrix_classes_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), matrices, out)

matrix_classes_assumes_grh(matrices::Handle{:matrix_classes}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_matrix_classes_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), matrices, out)

matrix_classes_iterator(matrices::Handle{:matrix_classes}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_matrix_classes_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), matrices, options, out)

matrix_classes_index_of(matrices::Handle{:matrix_classes}, matrix::Handle{:matrix}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_matrix_classes_index_of), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), matrices, matrix, options, out)

free(matrices::Handle{:matrix_classes}) =
    ccall(entry_point(:icm_matrix_classes_free), Cvoid, (Ptr{Cvoid},), matrices)

module_classes_new(order::Handle{:order}, rank::Csize_t, options::Options, out::Output{:module_classes}) =
    ccall(entry_point(:icm_module_classes_new), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, rank, options, out)

module_classes_with_ranks(order::Handle{:order}, ranks::Handle{:matrix}, options::Options, out::Output{:module_classes}) =
    ccall(entry_point(:icm_module_classes_with_ranks), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, ranks, options, out)

module_classes_size(modules::Handle{:module_classes}, out::Output{:integer}) =
    ccall(entry_point(:icm_module_classes_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), modules, out)

module_classes_assumes_grh(modules::Handle{:module_classes}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_module_classes_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), modules, out)

module_classes_has_summands(modules::Handle{:module_classes}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_module_classes_has_summands), Cint, (Ptr{Cvoid}, Ptr{Bool}), modules, out)

module_classes_bases(modules::Handle{:module_classes}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_module_classes_bases), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), modules, options, out)

module_classes_iterator(modules::Handle{:module_classes}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_module_classes_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), modules, options, out)

free(modules::Handle{:module_classes}) =
    ccall(entry_point(:icm_module_classes_free), Cvoid, (Ptr{Cvoid},), modules)

compute(order::Handle{:order}, options::Options, out::Output{:monoid}) =
    ccall(entry_point(:icm_compute), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

monoid_size(monoid::Handle{:monoid}, out::Output{:integer}) =
    ccall(entry_point(:icm_monoid_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, out)

monoid_assumes_grh(monoid::Handle{:monoid}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_monoid_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), monoid, out)

monoid_order(monoid::Handle{:monoid}, out::Output{:order}) =
    ccall(entry_point(:icm_monoid_order), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, out)

monoid_weak_classes(monoid::Handle{:monoid}, out::Output{:weak_classes}) =
    ccall(entry_point(:icm_monoid_weak_classes), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, out)

monoid_picard_group(monoid::Handle{:monoid}, out::Output{:picard_group}) =
    ccall(entry_point(:icm_monoid_picard_group), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, out)

monoid_breakdown(monoid::Handle{:monoid}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_monoid_breakdown), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, options, out)

monoid_iterator(monoid::Handle{:monoid}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_monoid_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, options, out)

monoid_representative(monoid::Handle{:monoid}, index::Handle{:integer}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_monoid_representative), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, index, options, out)

monoid_identify(monoid::Handle{:monoid}, ideal::Handle{:ideal}, options::Options, index::Output{:integer}, multiplier::Union{Output{:element},Null}) =
    ccall(entry_point(:icm_monoid_identify), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), monoid, ideal, options, index, multiplier)

monoid_product(monoid::Handle{:monoid}, first::Handle{:integer}, second::Handle{:integer}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_monoid_product), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, first, second, options, out)

monoid_power(monoid::Handle{:monoid}, index::Handle{:integer}, exponent::Handle{:integer}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_monoid_power), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, index, exponent, options, out)

monoid_multiplication_table(monoid::Handle{:monoid}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_monoid_multiplication_table), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), monoid, options, out)

free(monoid::Handle{:monoid}) =
    ccall(entry_point(:icm_monoid_free), Cvoid, (Ptr{Cvoid},), monoid)

stratum_overorder(stratum::Handle{:stratum}, out::Output{:order}) =
    ccall(entry_point(:icm_stratum_overorder), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), stratum, out)

stratum_index(stratum::Handle{:stratum}, out::Output{:integer}) =
    ccall(entry_point(:icm_stratum_index), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), stratum, out)

stratum_weak_classes(stratum::Handle{:stratum}, out::Output{:integer}) =
    ccall(entry_point(:icm_stratum_weak_classes), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), stratum, out)

stratum_picard(stratum::Handle{:stratum}, out::Output{:matrix}) =
    ccall(entry_point(:icm_stratum_picard), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), stratum, out)

stratum_first_class(stratum::Handle{:stratum}, out::Output{:integer}) =
    ccall(entry_point(:icm_stratum_first_class), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), stratum, out)

stratum_classes(stratum::Handle{:stratum}, out::Output{:integer}) =
    ccall(entry_point(:icm_stratum_classes), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), stratum, out)

free(stratum::Handle{:stratum}) =
    ccall(entry_point(:icm_stratum_free), Cvoid, (Ptr{Cvoid},), stratum)

integer_from_text(digits::String, out::Output{:integer}) =
    ccall(entry_point(:icm_integer_from_text), Cint, (Cstring, Ptr{Ptr{Cvoid}}), digits, out)

integer_from_int64(value::Int64, out::Output{:integer}) =
    ccall(entry_point(:icm_integer_from_int64), Cint, (Int64, Ptr{Ptr{Cvoid}}), value, out)

integer_from_bytes(negative::Bool, bytes::Vector{UInt8}, length::Csize_t, out::Output{:integer}) =
    ccall(entry_point(:icm_integer_from_bytes), Cint, (Bool, Ptr{UInt8}, Csize_t, Ptr{Ptr{Cvoid}}), negative, bytes, length, out)

integer_to_text(integer::Handle{:integer}, out::Output{:string}) =
    ccall(entry_point(:icm_integer_to_text), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), integer, out)

integer_to_int64(integer::Handle{:integer}, out::Base.RefValue{Int64}) =
    ccall(entry_point(:icm_integer_to_int64), Cint, (Ptr{Cvoid}, Ptr{Int64}), integer, out)

integer_byte_length(integer::Handle{:integer}, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_integer_byte_length), Cint, (Ptr{Cvoid}, Ptr{Csize_t}), integer, out)

integer_to_bytes(integer::Handle{:integer}, negative::Base.RefValue{Bool}, bytes::Vector{UInt8}, capacity::Csize_t) =
    ccall(entry_point(:icm_integer_to_bytes), Cint, (Ptr{Cvoid}, Ptr{Bool}, Ptr{UInt8}, Csize_t), integer, negative, bytes, capacity)

free(integer::Handle{:integer}) =
    ccall(entry_point(:icm_integer_free), Cvoid, (Ptr{Cvoid},), integer)

matrix_from_int64(rows::Csize_t, columns::Csize_t, entries::Vector{Int64}, out::Output{:matrix}) =
    ccall(entry_point(:icm_matrix_from_int64), Cint, (Csize_t, Csize_t, Ptr{Int64}, Ptr{Ptr{Cvoid}}), rows, columns, entries, out)

matrix_from_integers(rows::Csize_t, columns::Csize_t, entries::Vector{Handle{:integer}}, out::Output{:matrix}) =
    ccall(entry_point(:icm_matrix_from_integers), Cint, (Csize_t, Csize_t, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), rows, columns, entries, out)

matrix_parse(matrix::String, out::Output{:matrix}) =
    ccall(entry_point(:icm_matrix_parse), Cint, (Cstring, Ptr{Ptr{Cvoid}}), matrix, out)

matrix_parse_rational(matrix::String, rows::Output{:matrix}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_matrix_parse_rational), Cint, (Cstring, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), matrix, rows, denominator)

matrix_shape(matrix::Handle{:matrix}, rows::Base.RefValue{Csize_t}, columns::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_matrix_shape), Cint, (Ptr{Cvoid}, Ptr{Csize_t}, Ptr{Csize_t}), matrix, rows, columns)

matrix_entry(matrix::Handle{:matrix}, row::Csize_t, column::Csize_t, out::Output{:integer}) =
    ccall(entry_point(:icm_matrix_entry), Cint, (Ptr{Cvoid}, Csize_t, Csize_t, Ptr{Ptr{Cvoid}}), matrix, row, column, out)

matrix_to_int64(matrix::Handle{:matrix}, entries::Vector{Int64}, capacity::Csize_t) =
    ccall(entry_point(:icm_matrix_to_int64), Cint, (Ptr{Cvoid}, Ptr{Int64}, Csize_t), matrix, entries, capacity)

matrix_to_text(matrix::Handle{:matrix}, out::Output{:string}) =
    ccall(entry_point(:icm_matrix_to_text), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), matrix, out)

free(matrix::Handle{:matrix}) =
    ccall(entry_point(:icm_matrix_free), Cvoid, (Ptr{Cvoid},), matrix)

polynomial_from_coefficients(coefficients::String, constant_first::Bool, out::Output{:string}) =
    ccall(entry_point(:icm_polynomial_from_coefficients), Cint, (Cstring, Bool, Ptr{Ptr{Cvoid}}), coefficients, constant_first, out)

options_new(out::Output{:options}) =
    ccall(entry_point(:icm_options_new), Cint, (Ptr{Ptr{Cvoid}},), out)

options_set_threads(options::Handle{:options}, threads::Csize_t) =
    ccall(entry_point(:icm_options_set_threads), Cint, (Ptr{Cvoid}, Csize_t), options, threads)

options_set_certify(options::Handle{:options}, certify::Bool) =
    ccall(entry_point(:icm_options_set_certify), Cint, (Ptr{Cvoid}, Bool), options, certify)

options_set_time_limit(options::Handle{:options}, seconds::Cdouble) =
    ccall(entry_point(:icm_options_set_time_limit), Cint, (Ptr{Cvoid}, Cdouble), options, seconds)

options_set_memory_limit(options::Handle{:options}, bytes::Csize_t) =
    ccall(entry_point(:icm_options_set_memory_limit), Cint, (Ptr{Cvoid}, Csize_t), options, bytes)

options_set_cancel_token(options::Handle{:options}, token::Union{Handle{:cancel_token},Null}) =
    ccall(entry_point(:icm_options_set_cancel_token), Cint, (Ptr{Cvoid}, Ptr{Cvoid}), options, token)

options_set_progress(options::Handle{:options}, callback::Union{Ptr{Cvoid},Null}, data::Union{Ptr{Cvoid},Null}) =
    ccall(entry_point(:icm_options_set_progress), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}), options, callback, data)

free(options::Handle{:options}) =
    ccall(entry_point(:icm_options_free), Cvoid, (Ptr{Cvoid},), options)

cancel_token_new(out::Output{:cancel_token}) =
    ccall(entry_point(:icm_cancel_token_new), Cint, (Ptr{Ptr{Cvoid}},), out)

cancel_token_cancel(token::Handle{:cancel_token}) =
    ccall(entry_point(:icm_cancel_token_cancel), Cint, (Ptr{Cvoid},), token)

cancel_token_reset(token::Handle{:cancel_token}) =
    ccall(entry_point(:icm_cancel_token_reset), Cint, (Ptr{Cvoid},), token)

free(token::Handle{:cancel_token}) =
    ccall(entry_point(:icm_cancel_token_free), Cvoid, (Ptr{Cvoid},), token)

order_ideal_new(order::Handle{:order}, ideal::Handle{:ideal}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_new), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, ideal, options, out)

order_ideal_order(ideal::Handle{:order_ideal}, out::Output{:order}) =
    ccall(entry_point(:icm_order_ideal_order), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, out)

order_ideal_as_ideal(ideal::Handle{:order_ideal}, out::Output{:ideal}) =
    ccall(entry_point(:icm_order_ideal_as_ideal), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, out)

order_ideal_sum(first::Handle{:order_ideal}, second::Handle{:order_ideal}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_sum), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

order_ideal_product(first::Handle{:order_ideal}, second::Handle{:order_ideal}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_product), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

order_ideal_intersection(first::Handle{:order_ideal}, second::Handle{:order_ideal}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_intersection), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

order_ideal_colon(first::Handle{:order_ideal}, second::Handle{:order_ideal}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_colon), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

order_ideal_scaled(ideal::Handle{:order_ideal}, element::Handle{:element}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_scaled), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, element, options, out)

order_ideal_power(ideal::Handle{:order_ideal}, exponent::Handle{:integer}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_power), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, exponent, options, out)

order_ideal_norm(ideal::Handle{:order_ideal}, options::Options, numerator::Output{:integer}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_order_ideal_norm), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), ideal, options, numerator, denominator)

order_ideal_is_integral(ideal::Handle{:order_ideal}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_order_ideal_is_integral), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), ideal, options, out)

order_ideal_is_invertible(ideal::Handle{:order_ideal}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_order_ideal_is_invertible), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), ideal, options, out)

order_ideal_extension(ideal::Handle{:order_ideal}, order::Handle{:order}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_extension), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, order, options, out)

order_ideal_contraction(ideal::Handle{:order_ideal}, order::Handle{:order}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_contraction), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, order, options, out)

order_ideal_generators(ideal::Handle{:order_ideal}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_order_ideal_generators), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, options, out)

order_ideal_coprime_representative(first::Handle{:order_ideal}, second::Handle{:order_ideal}, options::Options, out::Output{:order_ideal}, multiplier::Output{:element}) =
    ccall(entry_point(:icm_order_ideal_coprime_representative), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), first, second, options, out, multiplier)

chinese_remainder(elements::Vector{Handle{:element}}, ideals::Vector{Handle{:order_ideal}}, count::Csize_t, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_chinese_remainder), Cint, (Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), elements, ideals, count, options, out)

free(ideal::Handle{:order_ideal}) =
    ccall(entry_point(:icm_order_ideal_free), Cvoid, (Ptr{Cvoid},), ideal)

order_new(polynomial::String, out::Output{:order}) =
    ccall(entry_point(:icm_order_new), Cint, (Cstring, Ptr{Ptr{Cvoid}}), polynomial, out)

order_from_generators(polynomial::String, generators::String, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_order_from_generators), Cint, (Cstring, Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polynomial, generators, options, out)

order_from_elements(order::Handle{:order}, elements::Vector{Handle{:element}}, count::Csize_t, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_order_from_elements), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, elements, count, options, out)

order_from_lmfdb(label::String, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_order_from_lmfdb), Cint, (Cstring, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), label, options, out)

order_from_fields(polynomials::Vector{String}, count::Csize_t, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_order_from_fields), Cint, (Ptr{Cstring}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polynomials, count, options, out)

order_scaled(polynomials::Vector{String}, count::Csize_t, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_order_scaled), Cint, (Ptr{Cstring}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polynomials, count, options, out)

order_from_table(table::Vector{Handle{:matrix}}, count::Csize_t, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_order_from_table), Cint, (Ptr{Ptr{Cvoid}}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), table, count, options, out)

order_from_matrices(matrices::Vector{Handle{:matrix}}, count::Csize_t, options::Options, out::Output{:order}, basis::Union{Output{:iterator},Null}) =
    ccall(entry_point(:icm_order_from_matrices), Cint, (Ptr{Ptr{Cvoid}}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), matrices, count, options, out, basis)

order_degree(order::Handle{:order}, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_order_degree), Cint, (Ptr{Cvoid}, Ptr{Csize_t}), order, out)

order_polynomial(order::Handle{:order}, out::Output{:matrix}) =
    ccall(entry_point(:icm_order_polynomial), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, out)

order_fields(order::Handle{:order}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_order_fields), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

order_algebra(order::Handle{:order}, is_table::Base.RefValue{Bool}, out::Output{:iterator}) =
    ccall(entry_point(:icm_order_algebra), Cint, (Ptr{Cvoid}, Ptr{Bool}, Ptr{Ptr{Cvoid}}), order, is_table, out)

order_as_ideal(order::Handle{:order}, out::Output{:ideal}) =
    ccall(entry_point(:icm_order_as_ideal), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, out)

order_to_text(order::Handle{:order}, out::Output{:string}) =
    ccall(entry_point(:icm_order_to_text), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, out)

order_discriminant(order::Handle{:order}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_order_discriminant), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

order_maximal_order(order::Handle{:order}, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_order_maximal_order), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

order_index(order::Handle{:order}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_order_index), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

order_conductor(order::Handle{:order}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_order_conductor), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

order_singular_primes(order::Handle{:order}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_order_singular_primes), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

order_is_gorenstein(order::Handle{:order}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_order_is_gorenstein), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), order, options, out)

order_is_bass(order::Handle{:order}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_order_is_bass), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), order, options, out)

order_cohen_macaulay_type(order::Handle{:order}, options::Options, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_order_cohen_macaulay_type), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Csize_t}), order, options, out)

order_product(first::Handle{:order}, second::Handle{:order}, options::Options, out::Output{:order}) =
    ccall(entry_point(:icm_order_product), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

order_real_place_count(order::Handle{:order}, options::Options, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_order_real_place_count), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Csize_t}), order, options, out)

free(order::Handle{:order}) =
    ccall(entry_point(:icm_order_free), Cvoid, (Ptr{Cvoid},), order)

picard_group_new(order::Handle{:order}, options::Options, out::Output{:picard_group}) =
    ccall(entry_point(:icm_picard_group_new), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

picard_group_invariants(picard::Handle{:picard_group}, out::Output{:matrix}) =
    ccall(entry_point(:icm_picard_group_invariants), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), picard, out)

picard_group_size(picard::Handle{:picard_group}, out::Output{:integer}) =
    ccall(entry_point(:icm_picard_group_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), picard, out)

picard_group_assumes_grh(picard::Handle{:picard_group}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_picard_group_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), picard, out)

picard_group_generators(picard::Handle{:picard_group}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_picard_group_generators), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), picard, options, out)

picard_group_iterator(picard::Handle{:picard_group}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_picard_group_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), picard, options, out)

picard_group_ideal(picard::Handle{:picard_group}, coordinates::Handle{:matrix}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_picard_group_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), picard, coordinates, options, out)

picard_group_logarithm(picard::Handle{:picard_group}, ideal::Handle{:ideal}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_picard_group_logarithm), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), picard, ideal, options, out)

picard_group_extension(source::Handle{:picard_group}, target::Handle{:picard_group}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_picard_group_extension), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), source, target, options, out)

free(picard::Handle{:picard_group}) =
    ccall(entry_point(:icm_picard_group_free), Cvoid, (Ptr{Cvoid},), picard)

variety_small_polarizations(variety::Handle{:variety}, degree::Handle{:integer}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_variety_small_polarizations), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, degree, options, out)

isogeny_class_polarized_ideal(isogeny_class::Handle{:isogeny_class}, ideal::Handle{:ideal}, element::Handle{:element}, options::Options, out::Output{:polarized_ideal}) =
    ccall(entry_point(:icm_isogeny_class_polarized_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, ideal, element, options, out)

polarized_ideal_variety(pair::Handle{:polarized_ideal}, out::Output{:variety}) =
    ccall(entry_point(:icm_polarized_ideal_variety), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), pair, out)

polarized_ideal_ideal(pair::Handle{:polarized_ideal}, out::Output{:ideal}) =
    ccall(entry_point(:icm_polarized_ideal_ideal), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), pair, out)

polarized_ideal_element(pair::Handle{:polarized_ideal}, out::Output{:element}) =
    ccall(entry_point(:icm_polarized_ideal_element), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), pair, out)

polarized_ideal_degree(pair::Handle{:polarized_ideal}, out::Output{:integer}) =
    ccall(entry_point(:icm_polarized_ideal_degree), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), pair, out)

polarized_ideal_automorphism_group(pair::Handle{:polarized_ideal}, out::Output{:matrix}) =
    ccall(entry_point(:icm_polarized_ideal_automorphism_group), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), pair, out)

polarized_ideal_identify(pair::Handle{:polarized_ideal}, options::Options, out::Output{:polarization}) =
    ccall(entry_point(:icm_polarized_ideal_identify), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), pair, options, out)

polarized_ideal_surface_kind(pair::Handle{:polarized_ideal}, options::Options, out::Output{:string}) =
    ccall(entry_point(:icm_polarized_ideal_surface_kind), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), pair, options, out)

polarization_surface_kind(polarization::Handle{:polarization}, options::Options, out::Output{:string}) =
    ccall(entry_point(:icm_polarization_surface_kind), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polarization, options, out)

polarized_ideal_to_text(pair::Handle{:polarized_ideal}, out::Output{:string}) =
    ccall(entry_point(:icm_polarized_ideal_to_text), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), pair, out)

free(pair::Handle{:polarized_ideal}) =
    ccall(entry_point(:icm_polarized_ideal_free), Cvoid, (Ptr{Cvoid},), pair)

order_primes_above(order::Handle{:order}, p::Handle{:integer}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_order_primes_above), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, p, options, out)

order_ideal_primes_above(ideal::Handle{:order_ideal}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_order_ideal_primes_above), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, options, out)

order_ideal_as_prime(ideal::Handle{:order_ideal}, options::Options, out::Output{:prime}) =
    ccall(entry_point(:icm_order_ideal_as_prime), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, options, out)

order_ideal_primary_decomposition(ideal::Handle{:order_ideal}, options::Options, primes::Output{:iterator}, components::Output{:iterator}) =
    ccall(entry_point(:icm_order_ideal_primary_decomposition), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), ideal, options, primes, components)

order_ideal_factorization(ideal::Handle{:order_ideal}, options::Options, primes::Output{:iterator}, exponents::Output{:matrix}) =
    ccall(entry_point(:icm_order_ideal_factorization), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), ideal, options, primes, exponents)

prime_ideal(prime::Handle{:prime}, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_prime_ideal), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, out)

prime_characteristic(prime::Handle{:prime}, out::Output{:integer}) =
    ccall(entry_point(:icm_prime_characteristic), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, out)

prime_residue_degree(prime::Handle{:prime}, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_prime_residue_degree), Cint, (Ptr{Cvoid}, Ptr{Csize_t}), prime, out)

prime_norm(prime::Handle{:prime}, out::Output{:integer}) =
    ccall(entry_point(:icm_prime_norm), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, out)

prime_is_invertible(prime::Handle{:prime}, options::Options, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_prime_is_invertible), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Bool}), prime, options, out)

prime_cohen_macaulay_type(prime::Handle{:prime}, options::Options, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_prime_cohen_macaulay_type), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Csize_t}), prime, options, out)

prime_contraction(prime::Handle{:prime}, order::Handle{:order}, options::Options, out::Output{:prime}) =
    ccall(entry_point(:icm_prime_contraction), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, order, options, out)

prime_residue_polynomial(prime::Handle{:prime}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_prime_residue_polynomial), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, options, out)

prime_residue(prime::Handle{:prime}, element::Handle{:element}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_prime_residue), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, element, options, out)

prime_lift(prime::Handle{:prime}, residue::Handle{:matrix}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_prime_lift), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, residue, options, out)

prime_valuation(prime::Handle{:prime}, ideal::Handle{:order_ideal}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_prime_valuation), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, ideal, options, out)

prime_valuation_of_element(prime::Handle{:prime}, element::Handle{:element}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_prime_valuation_of_element), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), prime, element, options, out)

free(prime::Handle{:prime}) =
    ccall(entry_point(:icm_prime_free), Cvoid, (Ptr{Cvoid},), prime)

ideal_quotient(first::Handle{:ideal}, second::Handle{:ideal}, options::Options, out::Output{:residue_group}) =
    ccall(entry_point(:icm_ideal_quotient), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), first, second, options, out)

order_ideal_quotient_units(ideal::Handle{:order_ideal}, options::Options, out::Output{:residue_group}) =
    ccall(entry_point(:icm_order_ideal_quotient_units), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideal, options, out)

residue_group_invariants(group::Handle{:residue_group}, out::Output{:matrix}) =
    ccall(entry_point(:icm_residue_group_invariants), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, out)

residue_group_size(group::Handle{:residue_group}, out::Output{:integer}) =
    ccall(entry_point(:icm_residue_group_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, out)

residue_group_generators(group::Handle{:residue_group}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_residue_group_generators), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, options, out)

residue_group_element(group::Handle{:residue_group}, coordinates::Handle{:matrix}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_residue_group_element), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, coordinates, options, out)

residue_group_logarithm(group::Handle{:residue_group}, element::Handle{:element}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_residue_group_logarithm), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, element, options, out)

free(group::Handle{:residue_group}) =
    ccall(entry_point(:icm_residue_group_free), Cvoid, (Ptr{Cvoid},), group)

order_ideal_ray_class_group(modulus::Handle{:order_ideal}, real_places::Handle{:matrix}, options::Options, out::Output{:ray_class_group}) =
    ccall(entry_point(:icm_order_ideal_ray_class_group), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), modulus, real_places, options, out)

order_narrow_class_group(order::Handle{:order}, options::Options, out::Output{:ray_class_group}) =
    ccall(entry_point(:icm_order_narrow_class_group), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

ray_class_group_invariants(group::Handle{:ray_class_group}, out::Output{:matrix}) =
    ccall(entry_point(:icm_ray_class_group_invariants), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, out)

ray_class_group_size(group::Handle{:ray_class_group}, out::Output{:integer}) =
    ccall(entry_point(:icm_ray_class_group_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, out)

ray_class_group_assumes_grh(group::Handle{:ray_class_group}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_ray_class_group_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), group, out)

ray_class_group_generators(group::Handle{:ray_class_group}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_ray_class_group_generators), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, options, out)

ray_class_group_ideal(group::Handle{:ray_class_group}, coordinates::Handle{:matrix}, options::Options, out::Output{:order_ideal}) =
    ccall(entry_point(:icm_ray_class_group_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, coordinates, options, out)

ray_class_group_logarithm(group::Handle{:ray_class_group}, ideal::Handle{:order_ideal}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_ray_class_group_logarithm), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), group, ideal, options, out)

free(group::Handle{:ray_class_group}) =
    ccall(entry_point(:icm_ray_class_group_free), Cvoid, (Ptr{Cvoid},), group)

order_ideals_of_norm(order::Handle{:order}, norm::Handle{:integer}, options::Options, out::Output{:ideals}) =
    ccall(entry_point(:icm_order_ideals_of_norm), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, norm, options, out)

order_ideals_up_to(order::Handle{:order}, bound::Handle{:integer}, options::Options, out::Output{:ideals}) =
    ccall(entry_point(:icm_order_ideals_up_to), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, bound, options, out)

order_ideal_ideals_between(upper::Handle{:order_ideal}, lower::Handle{:order_ideal}, options::Options, out::Output{:ideals}) =
    ccall(entry_point(:icm_order_ideal_ideals_between), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), upper, lower, options, out)

ideals_size(ideals::Handle{:ideals}, out::Output{:integer}) =
    ccall(entry_point(:icm_ideals_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideals, out)

ideals_invertible_count(ideals::Handle{:ideals}, out::Output{:integer}) =
    ccall(entry_point(:icm_ideals_invertible_count), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideals, out)

ideals_iterator(ideals::Handle{:ideals}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_ideals_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), ideals, options, out)

free(ideals::Handle{:ideals}) =
    ccall(entry_point(:icm_ideals_free), Cvoid, (Ptr{Cvoid},), ideals)

unit_group_new(order::Handle{:order}, options::Options, out::Output{:unit_group}) =
    ccall(entry_point(:icm_unit_group_new), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

order_totally_positive_units(order::Handle{:order}, options::Options, out::Output{:unit_group}) =
    ccall(entry_point(:icm_order_totally_positive_units), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

order_totally_real_positive_units(order::Handle{:order}, options::Options, out::Output{:unit_group}) =
    ccall(entry_point(:icm_order_totally_real_positive_units), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

unit_group_torsion_invariants(units::Handle{:unit_group}, out::Output{:matrix}) =
    ccall(entry_point(:icm_unit_group_torsion_invariants), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), units, out)

unit_group_torsion_generators(units::Handle{:unit_group}, out::Output{:iterator}) =
    ccall(entry_point(:icm_unit_group_torsion_generators), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), units, out)

unit_group_fundamental_units(units::Handle{:unit_group}, out::Output{:iterator}) =
    ccall(entry_point(:icm_unit_group_fundamental_units), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), units, out)

unit_group_index(units::Handle{:unit_group}, out::Output{:integer}) =
    ccall(entry_point(:icm_unit_group_index), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), units, out)

unit_group_assumes_grh(units::Handle{:unit_group}, out::Base.RefValue{Bool}) =
    ccall(entry_point(:icm_unit_group_assumes_grh), Cint, (Ptr{Cvoid}, Ptr{Bool}), units, out)

unit_group_element(units::Handle{:unit_group}, coordinates::Handle{:matrix}, options::Options, out::Output{:factored}) =
    ccall(entry_point(:icm_unit_group_element), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), units, coordinates, options, out)

unit_group_logarithm(units::Handle{:unit_group}, element::Handle{:element}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_unit_group_logarithm), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), units, element, options, out)

unit_group_regulator(units::Handle{:unit_group}, bits::Csize_t, options::Options, numerator::Output{:integer}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_unit_group_regulator), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), units, bits, options, numerator, denominator)

free(units::Handle{:unit_group}) =
    ccall(entry_point(:icm_unit_group_free), Cvoid, (Ptr{Cvoid},), units)

factored_length(factored::Handle{:factored}, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_factored_length), Cint, (Ptr{Cvoid}, Ptr{Csize_t}), factored, out)

factored_factor(factored::Handle{:factored}, index::Csize_t, base::Output{:element}, exponent::Output{:integer}) =
    ccall(entry_point(:icm_factored_factor), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), factored, index, base, exponent)

factored_expand(factored::Handle{:factored}, options::Options, out::Output{:element}) =
    ccall(entry_point(:icm_factored_expand), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), factored, options, out)

free(factored::Handle{:factored}) =
    ccall(entry_point(:icm_factored_free), Cvoid, (Ptr{Cvoid},), factored)

variety_label(variety::Handle{:variety}, out::Output{:string}) =
    ccall(entry_point(:icm_variety_label), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, out)

label_isogeny_class(label::String, out::Output{:string}) =
    ccall(entry_point(:icm_label_isogeny_class), Cint, (Cstring, Ptr{Ptr{Cvoid}}), label, out)

variety_isogeny_class(variety::Handle{:variety}, out::Output{:isogeny_class}) =
    ccall(entry_point(:icm_variety_isogeny_class), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, out)

variety_index(variety::Handle{:variety}, out::Output{:integer}) =
    ccall(entry_point(:icm_variety_index), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, out)

variety_ideal(variety::Handle{:variety}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_variety_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, options, out)

variety_small_ideal(variety::Handle{:variety}, options::Options, out::Output{:ideal}) =
    ccall(entry_point(:icm_variety_small_ideal), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, options, out)

variety_endomorphism_ring(variety::Handle{:variety}, out::Output{:order}) =
    ccall(entry_point(:icm_variety_endomorphism_ring), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, out)

variety_point_group(variety::Handle{:variety}, extension::Csize_t, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_variety_point_group), Cint, (Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, extension, options, out)

variety_a_number(variety::Handle{:variety}, options::Options, out::Base.RefValue{Csize_t}) =
    ccall(entry_point(:icm_variety_a_number), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Csize_t}), variety, options, out)

variety_dual(variety::Handle{:variety}, options::Options, out::Output{:variety}) =
    ccall(entry_point(:icm_variety_dual), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, options, out)

variety_factors(variety::Handle{:variety}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_variety_factors), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, options, out)

variety_polarizations(variety::Handle{:variety}, degree::Handle{:integer}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_variety_polarizations), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), variety, degree, options, out)

free(variety::Handle{:variety}) =
    ccall(entry_point(:icm_variety_free), Cvoid, (Ptr{Cvoid},), variety)

polarization_label(polarization::Handle{:polarization}, out::Output{:string}) =
    ccall(entry_point(:icm_polarization_label), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polarization, out)

polarization_variety(polarization::Handle{:polarization}, out::Output{:variety}) =
    ccall(entry_point(:icm_polarization_variety), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polarization, out)

polarization_degree(polarization::Handle{:polarization}, out::Output{:integer}) =
    ccall(entry_point(:icm_polarization_degree), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polarization, out)

polarization_element(polarization::Handle{:polarization}, out::Output{:element}) =
    ccall(entry_point(:icm_polarization_element), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polarization, out)

polarization_automorphism_group(polarization::Handle{:polarization}, out::Output{:matrix}) =
    ccall(entry_point(:icm_polarization_automorphism_group), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), polarization, out)

free(polarization::Handle{:polarization}) =
    ccall(entry_point(:icm_polarization_free), Cvoid, (Ptr{Cvoid},), polarization)

isogeny_class_counts(isogeny_class::Handle{:isogeny_class}, ring::Union{Handle{:order},Null}, degree::Handle{:integer}, extension::Csize_t, options::Options, out::Output{:variety_counts}) =
    ccall(entry_point(:icm_isogeny_class_counts), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Csize_t, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), isogeny_class, ring, degree, extension, options, out)

variety_counts_classes(counts::Handle{:variety_counts}, out::Output{:integer}) =
    ccall(entry_point(:icm_variety_counts_classes), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_endomorphism_rings(counts::Handle{:variety_counts}, out::Output{:integer}) =
    ccall(entry_point(:icm_variety_counts_endomorphism_rings), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_point_groups(counts::Handle{:variety_counts}, out::Output{:iterator}) =
    ccall(entry_point(:icm_variety_counts_point_groups), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_a_numbers(counts::Handle{:variety_counts}, out::Output{:matrix}) =
    ccall(entry_point(:icm_variety_counts_a_numbers), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_self_dual(counts::Handle{:variety_counts}, out::Output{:integer}) =
    ccall(entry_point(:icm_variety_counts_self_dual), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_polarizable(counts::Handle{:variety_counts}, out::Output{:integer}) =
    ccall(entry_point(:icm_variety_counts_polarizable), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_polarizations(counts::Handle{:variety_counts}, out::Output{:integer}) =
    ccall(entry_point(:icm_variety_counts_polarizations), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_automorphism_orders(counts::Handle{:variety_counts}, out::Output{:matrix}) =
    ccall(entry_point(:icm_variety_counts_automorphism_orders), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_mass(counts::Handle{:variety_counts}, numerator::Output{:integer}, denominator::Output{:integer}) =
    ccall(entry_point(:icm_variety_counts_mass), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}), counts, numerator, denominator)

variety_counts_jacobians(counts::Handle{:variety_counts}, out::Output{:integer}) =
    ccall(entry_point(:icm_variety_counts_jacobians), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_products(counts::Handle{:variety_counts}, out::Output{:integer}) =
    ccall(entry_point(:icm_variety_counts_products), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

variety_counts_restrictions(counts::Handle{:variety_counts}, out::Output{:integer}) =
    ccall(entry_point(:icm_variety_counts_restrictions), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), counts, out)

free(counts::Handle{:variety_counts}) =
    ccall(entry_point(:icm_variety_counts_free), Cvoid, (Ptr{Cvoid},), counts)

overorders_new(order::Handle{:order}, options::Options, out::Output{:overorders}) =
    ccall(entry_point(:icm_overorders_new), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

overorders_size(overorders::Handle{:overorders}, out::Output{:integer}) =
    ccall(entry_point(:icm_overorders_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), overorders, out)

overorders_iterator(overorders::Handle{:overorders}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_overorders_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), overorders, options, out)

overorders_index_of(overorders::Handle{:overorders}, order::Handle{:order}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_overorders_index_of), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), overorders, order, options, out)

overorders_inclusion_count(overorders::Handle{:overorders}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_overorders_inclusion_count), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), overorders, options, out)

overorders_minimal_above(overorders::Handle{:overorders}, index::Handle{:integer}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_overorders_minimal_above), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), overorders, index, options, out)

free(overorders::Handle{:overorders}) =
    ccall(entry_point(:icm_overorders_free), Cvoid, (Ptr{Cvoid},), overorders)

weak_classes_new(order::Handle{:order}, options::Options, out::Output{:weak_classes}) =
    ccall(entry_point(:icm_weak_classes_new), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), order, options, out)

weak_classes_size(weak::Handle{:weak_classes}, out::Output{:integer}) =
    ccall(entry_point(:icm_weak_classes_size), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weak, out)

weak_classes_overorders(weak::Handle{:weak_classes}, out::Output{:overorders}) =
    ccall(entry_point(:icm_weak_classes_overorders), Cint, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weak, out)

weak_classes_iterator(weak::Handle{:weak_classes}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_weak_classes_iterator), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weak, options, out)

weak_classes_with_ring(weak::Handle{:weak_classes}, overorder::Handle{:order}, options::Options, out::Output{:iterator}) =
    ccall(entry_point(:icm_weak_classes_with_ring), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weak, overorder, options, out)

weak_classes_class_of(weak::Handle{:weak_classes}, ideal::Handle{:ideal}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_weak_classes_class_of), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weak, ideal, options, out)

weak_classes_product(weak::Handle{:weak_classes}, first::Handle{:integer}, second::Handle{:integer}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_weak_classes_product), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weak, first, second, options, out)

weak_classes_power(weak::Handle{:weak_classes}, index::Handle{:integer}, exponent::Handle{:integer}, options::Options, out::Output{:integer}) =
    ccall(entry_point(:icm_weak_classes_power), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weak, index, exponent, options, out)

weak_classes_multiplication_table(weak::Handle{:weak_classes}, options::Options, out::Output{:matrix}) =
    ccall(entry_point(:icm_weak_classes_multiplication_table), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weak, options, out)

weak_classes_diagram(weak::Handle{:weak_classes}, options::Options, out::Output{:string}) =
    ccall(entry_point(:icm_weak_classes_diagram), Cint, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), weak, options, out)

free(weak::Handle{:weak_classes}) =
    ccall(entry_point(:icm_weak_classes_free), Cvoid, (Ptr{Cvoid},), weak)

end
