// A measure of distortion along one parallel.
#pragma once

#include "cartaudit/reference/distortion/measures.hpp"
#include "distortion/scales.hpp"
#include "maps/mapping.hpp"

namespace cartaudit::reference {

/// Works out what depends on the latitude once. It is for one thread, and not for a pole.
class Row {
public:
    Row(const Projection& projection, Measure measure, const Real& phi);

    /// The measure at λ, counted from lon_0. Throws std::domain_error where it has no value.
    [[nodiscard]] Real operator()(const Real& lambda) const;
    /// The area on the ground of a square radian.
    [[nodiscard]] Real area_element() const { return radii_.parallel * radii_.meridian; }
    [[nodiscard]] const Real& cos_phi() const { return lat_.cos.value; }

private:
    Measure measure_;
    Latitude lat_;
    Radii radii_;
    Parallel parallel_;
    const Layout& layout_;
};

}  // namespace cartaudit::reference
