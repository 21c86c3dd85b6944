# An `Ideal` that is a ring, such as a product of two orders, serves wherever an order is asked for.

"""
    Order(I::Ideal)

The same lattice as an order, if it is a ring. A product of two orders is one. Functions that ask for an order make
this conversion themselves.

```jldoctest
julia> index(Order("x^2 + 1", "4x") * Order("x^2 + 1", "6x"))
2
```
"""
function Order(I::Ideal)
    ring = multiplicator_ring(I)
    ring == I || throw(ArgumentError("expected an order, but the ideal is not a ring"))
    return ring
end

(I::Ideal)(value) = Order(I)(value)

for name in [:degree, :defining_polynomial, :fields, :discriminant, :maximal_order, :index, :conductor, :singular_primes,
             :is_gorenstein, :is_bass, :cohen_macaulay_type, :real_place_count, :idempotents, :complex_conjugation,
             :overorders, :weak_classes, :ideal_class_monoid, :picard_group, :narrow_class_group, :unit_group,
             :totally_positive_units, :totally_real_positive_units]
    @eval $name(I::Ideal; options...) = $name(Order(I); options...)
end

for name in [:Order, :Ideal, :OrderIdeal, :Element, :ideal_from_basis, :is_unit, :automorphism, :projection,
             :primes_above, :ideals_of_norm, :ideals_up_to, :module_classes]
    @eval $name(I::Ideal, argument; options...) = $name(Order(I), argument; options...)
end

for name in [:norm, :generators, :integral_representative, :is_invertible, :extension, :contraction]
    @eval $name(I::Lattice, R::Ideal; options...) = $name(I, Order(R); options...)
end

index(list::Overorders, I::Ideal) = index(list, Order(I))
