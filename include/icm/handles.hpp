// Handles: shared ownership of the objects of icm.h.
// A part of <icm.hpp>, the C++ wrapper of icm.h. Include that. GPL-3.0-or-later.

#ifndef ICM_HANDLES_HPP
#define ICM_HANDLES_HPP

#include <memory>

#include "../icm.h"

namespace icm {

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

} // namespace icm

#endif // ICM_HANDLES_HPP
