// What a file in projections/ is made of.
//
// STEM.cpp defines `std::vector<Entry> STEM()` in the namespace `projections`, and the build
// gathers these. Its formulas are for a = 1 and lon_0 = 0: `make_projection` places the map.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "maps/mapping.hpp"

namespace cartaudit::reference {

/// The user's parameters. Those that a projection never asks for are rejected.
class Arguments {
public:
    Arguments(std::string_view projection, Parameters parameters, const Ellipsoid& given);

    std::optional<Real> number(std::string_view name);
    /// `fallback` is a decimal, and is read exactly.
    Real number(std::string_view name, const char* fallback);
    Real positive(std::string_view name, const char* fallback);
    /// In radians.
    std::optional<Real> latitude(std::string_view name);
    /// The scale on the equator of a cylinder that is true at `lat_ts`, if that is given.
    std::optional<Real> scale_from_lat_ts();

    /// Throws std::invalid_argument with `rule` unless it `holds`.
    void require(bool holds, std::string_view rule) const;
    void reject_the_rest() const;

    Ellipsoid ellipsoid;  ///< The user's, scaled to a = 1.

private:
    std::string projection_;
    Parameters unread_;
};

struct Formulas {
    /// On a symmetric map it is given only φ >= 0.
    std::function<Parallel(const Latitude&)> parallel;
    /// Needed unless the map is symmetric and its parallels are straight.
    std::function<std::optional<GeoPoint>(const Mapping&, const MapPoint&)> inverse;
    Ellipsoid surface;
    /// On a symmetric map, those east of the centre and north of the equator, and the axes.
    std::vector<Real> lon_seams;
    std::vector<Real> lat_seams;
    bool symmetric = true;
};

ProjectionPtr from_formulas(Formulas formulas);

/// The straight, evenly divided parallel x = λ `width`, at the height `y`.
Parallel straight(Dual width, Dual y);

struct Entry {
    std::string_view name;
    ProjectionPtr (*make)(Arguments&);
};

/// The entries of every file in projections/. The build writes its definition.
std::vector<std::vector<Entry>> entries_by_file();

}  // namespace cartaudit::reference
