# `serialize` stores what defines an object, since a handle means nothing to another process.
#
# This is a stored format. After the type, whose name is part of it, come the version and then the tuple that
# `definition` gives. That never holds a position or coordinates in a group, which may change with the library.

const FORMAT_VERSION = 1
const Stored = Union{Lattice,Element,List,Class,Computed,UnitGroup,Labelled,PolarizedIdeal,Isogeny}

function Serialization.serialize(stream::AbstractSerializer, object::Stored)
    if object isa List
        # A list is stored once, and so computed once, however many of its members the stream holds.
        Serialization.serialize_cycle_header(stream, object) && return
    else
        Serialization.serialize_type(stream, typeof(object))
    end
    serialize(stream, FORMAT_VERSION)
    serialize(stream, definition(object))
end

function Serialization.deserialize(stream::AbstractSerializer, T::Type{<:Stored})
    version = deserialize(stream)
    version isa Int || throw(ArgumentError("the stream holds no definition of the $T; compute it again"))
    version == FORMAT_VERSION ||
        throw(ArgumentError("the stream has format $version, which needs a later IdealClassMonoids"))
    object = restore(T, deserialize(stream)...)
    object isa List && Serialization.deserialize_cycle(stream, object)
    return object
end

function definition(I::Lattice)
    is_table, iterator = query((Bool, Iterator), :order_algebra, multiplicator_ring(I).handle)
    basis = query((Matrix{BigInt}, BigInt), :ideal_basis, c_ideal(I))
    return (is_table, members(Matrix{BigInt}, iterator, c_options()), basis...)
end

function restore(T::Type{<:Lattice}, is_table, matrices, rows, denominator)
    I = ideal_from_basis(is_table ? order_from_table(matrices) : scaled_order(vec.(matrices)), rows // denominator)
    return T === Order ? multiplicator_ring(I) : I
end

definition(I::InOrder) = (Order(I), basis_matrix(I))
restore(::Type{OrderIdeal}, R, rows) = OrderIdeal(R, ideal_from_basis(R, rows))
restore(::Type{Prime}, R, rows) = Prime(restore(OrderIdeal, R, rows))

definition(a::Element) = (standard_order(a), coordinates(a))
restore(::Type{Element}, R, values) = R(values)

"The functions that a stream may name."
const MAKERS = (; automorphism, complex_conjugation, projection, quotient, quotient_units, ray_class_group,
                ideals_of_norm, ideals_up_to, unit_group, totally_positive_units, totally_real_positive_units)

definition(object::Computed) = (object.options.keywords, object.name, object.arguments...)
restore(::Type{<:Computed}, options, name, arguments...) = MAKERS[name](arguments...; options...)

definition(list::List) = (list.identity, list.options.keywords, list.definition...)
definition(C::IsogenyClass) = (C.identity, C.options.keywords, label(C), signs(C))

function restore(T::Type{<:List}, identity, options, arguments...)
    list = remake(T, arguments...; options...)
    list.identity = identity
    return list
end

remake(::Type{Monoid}, R; options...) = ideal_class_monoid(R; options...)
remake(::Type{WeakClasses}, R; options...) = weak_classes(R; options...)
remake(::Type{PicardGroup}, R; options...) = picard_group(R; options...)
remake(::Type{Overorders}, R; options...) = overorders(R; options...)
remake(::Type{ModuleClasses}, R, rank; options...) = module_classes(R, rank; options...)
remake(::Type{ModuleClasses}, R, C::IsogenyClass; options...) = module_classes(C)
remake(::Type{MatrixClasses}, f, generators, group; options...) = matrix_classes(f, generators; group, options...)
remake(::Type{IsogenyClass}, label, cm_type; options...) = isogeny_class(label; cm_type, options...)
remake(::Type{IsogenyGraph}, R, C, degree; options...) = isogeny_graph(C, degree)
remake(::Type{Ideals}, R, name, bound; options...) = MAKERS[name](R, bound; options...)
remake(::Type{Ideals}, R, name, I, J; options...) = ideals_between(I, J; options...)
remake(::Type{Labels}, source; options...) = labels(source)

definition(class::Class) = (class.parent, representative(class))
restore(::Type{<:Class}, parent, ideal) = parent(ideal)

# Only a subgroup has a name in the stream.
definition(U::UnitGroup) = (U.options.keywords, U.order, (U.name == :unit_group ? () : (U.name,))...)
restore(::Type{UnitGroup}, options, R, name=:unit_group) = MAKERS[name](R; options...)

definition(object::Labelled) = (object.class, label(object))
restore(::Type{Variety}, C, label) = variety(C, label)
restore(::Type{Polarization}, C, label) = polarization(C, label)

definition(P::PolarizedIdeal) = (P.class, Ideal(P), element(P))
restore(::Type{PolarizedIdeal}, C, I, a) = polarized_ideal(C, I, a)

# The small ideals may change with the library, so they are stored too.
definition(f::Isogeny) = is_proved_least(f) ? (source(f), target(f)) :
                         (f.class, small_ideal(source(f)), small_ideal(target(f)), small_element(f))
restore(::Type{Isogeny}, A, B) = least_isogeny(A, B)
restore(::Type{Isogeny}, C, I, J, a) = isogeny(C, I, J, a)
