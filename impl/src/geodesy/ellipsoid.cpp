#include "cartaudit/impl/geodesy/ellipsoid.hpp"

#include <array>
#include <cmath>
#include <stdexcept>

namespace cartaudit::impl {
namespace {

/// An ellipsoid is defined by its inverse flattening or, where that is 0, by its polar radius.
struct NamedEllipsoid {
    std::string_view name;
    long double a = 0;
    long double rf = 0;
    long double b = 0;
};

/// The names and constants that PROJ 9.1 lists with `proj -le`.
constexpr auto named_ellipsoids = std::to_array<NamedEllipsoid>({
    {.name = "MERIT", .a = 6378137.0L, .rf = 298.257L},
    {.name = "SGS85", .a = 6378136.0L, .rf = 298.257L},
    {.name = "GRS80", .a = 6378137.0L, .rf = 298.257222101L},
    {.name = "IAU76", .a = 6378140.0L, .rf = 298.257L},
    {.name = "airy", .a = 6377563.396L, .rf = 299.3249646L},
    {.name = "APL4.9", .a = 6378137.0L, .rf = 298.25L},
    {.name = "NWL9D", .a = 6378145.0L, .rf = 298.25L},
    {.name = "mod_airy", .a = 6377340.189L, .b = 6356034.446L},
    {.name = "andrae", .a = 6377104.43L, .rf = 300.0L},
    {.name = "danish", .a = 6377019.2563L, .rf = 300.0L},
    {.name = "aust_SA", .a = 6378160.0L, .rf = 298.25L},
    {.name = "GRS67", .a = 6378160.0L, .rf = 298.2471674270L},
    {.name = "GSK2011", .a = 6378136.5L, .rf = 298.2564151L},
    {.name = "bessel", .a = 6377397.155L, .rf = 299.1528128L},
    {.name = "bess_nam", .a = 6377483.865L, .rf = 299.1528128L},
    {.name = "clrk66", .a = 6378206.4L, .b = 6356583.8L},
    {.name = "clrk80", .a = 6378249.145L, .rf = 293.4663L},
    {.name = "clrk80ign", .a = 6378249.2L, .rf = 293.4660212936269L},
    {.name = "CPM", .a = 6375738.7L, .rf = 334.29L},
    {.name = "delmbr", .a = 6376428.0L, .rf = 311.5L},
    {.name = "engelis", .a = 6378136.05L, .rf = 298.2566L},
    {.name = "evrst30", .a = 6377276.345L, .rf = 300.8017L},
    {.name = "evrst48", .a = 6377304.063L, .rf = 300.8017L},
    {.name = "evrst56", .a = 6377301.243L, .rf = 300.8017L},
    {.name = "evrst69", .a = 6377295.664L, .rf = 300.8017L},
    {.name = "evrstSS", .a = 6377298.556L, .rf = 300.8017L},
    {.name = "fschr60", .a = 6378166.0L, .rf = 298.3L},
    {.name = "fschr60m", .a = 6378155.0L, .rf = 298.3L},
    {.name = "fschr68", .a = 6378150.0L, .rf = 298.3L},
    {.name = "helmert", .a = 6378200.0L, .rf = 298.3L},
    {.name = "hough", .a = 6378270.0L, .rf = 297.0L},
    {.name = "intl", .a = 6378388.0L, .rf = 297.0L},
    {.name = "krass", .a = 6378245.0L, .rf = 298.3L},
    {.name = "kaula", .a = 6378163.0L, .rf = 298.24L},
    {.name = "lerch", .a = 6378139.0L, .rf = 298.257L},
    {.name = "mprts", .a = 6397300.0L, .rf = 191.0L},
    {.name = "new_intl", .a = 6378157.5L, .b = 6356772.2L},
    {.name = "plessis", .a = 6376523.0L, .b = 6355863.0L},
    {.name = "PZ90", .a = 6378136.0L, .rf = 298.25784L},
    {.name = "SEasia", .a = 6378155.0L, .b = 6356773.3205L},
    {.name = "walbeck", .a = 6376896.0L, .b = 6355834.8467L},
    {.name = "WGS60", .a = 6378165.0L, .rf = 298.3L},
    {.name = "WGS66", .a = 6378145.0L, .rf = 298.25L},
    {.name = "WGS72", .a = 6378135.0L, .rf = 298.26L},
    {.name = "WGS84", .a = 6378137.0L, .rf = 298.257223563L},
    {.name = "sphere", .a = 6370997.0L, .b = 6370997.0L},
});

/// Takes both f and b/a, since either loses its digits when it is found from the other.
Ellipsoid rounded_ellipsoid(long double a, long double f, long double axis_ratio) {
    const Ellipsoid result{static_cast<double>(a), static_cast<double>(a * axis_ratio),
                           static_cast<double>(f), static_cast<double>(f * (1 + axis_ratio))};
    if (!(std::isfinite(result.a) && result.b > 0 && result.f >= 0 && axis_ratio > 0)) {
        throw std::invalid_argument("an ellipsoid needs finite axes with 0 < b <= a");
    }
    return result;
}

Ellipsoid with_axes(long double a, long double b) {
    return rounded_ellipsoid(a, (a - b) / a, b / a);
}

Ellipsoid with_inverse_flattening(long double a, long double rf) {
    return rf == 0 || std::isinf(rf) ? with_axes(a, a)
                                     : rounded_ellipsoid(a, 1 / rf, (rf - 1) / rf);
}

}  // namespace

Ellipsoid Ellipsoid::sphere(double radius) {
    return with_axes(radius, radius);
}

Ellipsoid Ellipsoid::from_axes(double a, double b) {
    return with_axes(a, b);
}

Ellipsoid Ellipsoid::from_inverse_flattening(double a, double rf) {
    return with_inverse_flattening(a, rf);
}

Ellipsoid Ellipsoid::from_eccentricity_squared(double a, double e2) {
    const long double axis_ratio = std::sqrt(1.0L - e2);
    return rounded_ellipsoid(a, e2 / (1 + axis_ratio), axis_ratio);
}

std::optional<Ellipsoid> Ellipsoid::named(std::string_view name) {
    for (const NamedEllipsoid& row : named_ellipsoids) {
        if (row.name == name) {
            return row.rf == 0 ? with_axes(row.a, row.b) : with_inverse_flattening(row.a, row.rf);
        }
    }
    return std::nullopt;
}

std::vector<std::string_view> Ellipsoid::names() {
    std::vector<std::string_view> result;
    result.reserve(named_ellipsoids.size());
    for (const NamedEllipsoid& row : named_ellipsoids) {
        result.push_back(row.name);
    }
    return result;
}

}  // namespace cartaudit::impl
