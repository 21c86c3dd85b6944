# `serialize` stores what defines an object, since a handle means nothing to another process.
#
# This is a stored format. After the type, whose name is part of it, come the version and then the tuple that
# `definition` gives. That never holds a position or coordinates in a group, which may change with the library.

const FORMAT_VERSION = 1
const Stored = Union{Lattice,List,Class,UnitGroup,Labelled}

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
    I = ideal_from_basis(is_table ? order_from_table(matrices) : order_from_fields(vec.(matrices)), rows // denominator)
    return T === Order ? multiplicator_ring(I) : I
end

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
remake(::Type{MatrixClasses}, f, generators, group; options...) = matrix_classes(f, generators; group, options...)
remake(::Type{IsogenyClass}, label, cm_type; options...) = isogeny_class(label; cm_type, options...)
remake(::Type{Labels}, source; options...) = labels(source)

definition(class::Class) = (class.parent, representative(class))
restore(::Type{<:Class}, parent, ideal) = parent(ideal)

definition(U::UnitGroup) = (U.options.keywords, U.order)
restore(::Type{UnitGroup}, options, R) = unit_group(R; options...)

definition(object::Labelled) = (object.class, label(object))
restore(::Type{Variety}, C, label) = variety(C, label)
restore(::Type{Polarization}, C, label) = polarization(C, label)
