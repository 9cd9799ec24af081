#include "cartaudit/reference/geodesy/ellipsoid.hpp"

#include <array>
#include <stdexcept>

#include "numerics/elementary.hpp"

namespace cartaudit::reference {
namespace {

/// The defining constants as `proj -le` lists them: a, and either 1/f or b.
struct Definition {
    std::string_view name;
    const char* a;
    const char* rf = nullptr;
    const char* b = nullptr;
};

constexpr auto definitions = std::to_array<Definition>({
    {.name = "MERIT", .a = "6378137", .rf = "298.257"},
    {.name = "SGS85", .a = "6378136", .rf = "298.257"},
    {.name = "GRS80", .a = "6378137", .rf = "298.257222101"},
    {.name = "IAU76", .a = "6378140", .rf = "298.257"},
    {.name = "airy", .a = "6377563.396", .rf = "299.3249646"},
    {.name = "APL4.9", .a = "6378137", .rf = "298.25"},
    {.name = "NWL9D", .a = "6378145", .rf = "298.25"},
    {.name = "mod_airy", .a = "6377340.189", .b = "6356034.446"},
    {.name = "andrae", .a = "6377104.43", .rf = "300"},
    {.name = "danish", .a = "6377019.2563", .rf = "300"},
    {.name = "aust_SA", .a = "6378160", .rf = "298.25"},
    {.name = "GRS67", .a = "6378160", .rf = "298.2471674270"},
    {.name = "GSK2011", .a = "6378136.5", .rf = "298.2564151"},
    {.name = "bessel", .a = "6377397.155", .rf = "299.1528128"},
    {.name = "bess_nam", .a = "6377483.865", .rf = "299.1528128"},
    {.name = "clrk66", .a = "6378206.4", .b = "6356583.8"},
    {.name = "clrk80", .a = "6378249.145", .rf = "293.4663"},
    {.name = "clrk80ign", .a = "6378249.2", .rf = "293.4660212936269"},
    {.name = "CPM", .a = "6375738.7", .rf = "334.29"},
    {.name = "delmbr", .a = "6376428", .rf = "311.5"},
    {.name = "engelis", .a = "6378136.05", .rf = "298.2566"},
    {.name = "evrst30", .a = "6377276.345", .rf = "300.8017"},
    {.name = "evrst48", .a = "6377304.063", .rf = "300.8017"},
    {.name = "evrst56", .a = "6377301.243", .rf = "300.8017"},
    {.name = "evrst69", .a = "6377295.664", .rf = "300.8017"},
    {.name = "evrstSS", .a = "6377298.556", .rf = "300.8017"},
    {.name = "fschr60", .a = "6378166", .rf = "298.3"},
    {.name = "fschr60m", .a = "6378155", .rf = "298.3"},
    {.name = "fschr68", .a = "6378150", .rf = "298.3"},
    {.name = "helmert", .a = "6378200", .rf = "298.3"},
    {.name = "hough", .a = "6378270", .rf = "297"},
    {.name = "intl", .a = "6378388", .rf = "297"},
    {.name = "krass", .a = "6378245", .rf = "298.3"},
    {.name = "kaula", .a = "6378163", .rf = "298.24"},
    {.name = "lerch", .a = "6378139", .rf = "298.257"},
    {.name = "mprts", .a = "6397300", .rf = "191"},
    {.name = "new_intl", .a = "6378157.5", .b = "6356772.2"},
    {.name = "plessis", .a = "6376523", .b = "6355863"},
    {.name = "PZ90", .a = "6378136", .rf = "298.25784"},
    {.name = "SEasia", .a = "6378155", .b = "6356773.3205"},
    {.name = "walbeck", .a = "6376896", .b = "6355834.8467"},
    {.name = "WGS60", .a = "6378165", .rf = "298.3"},
    {.name = "WGS66", .a = "6378145", .rf = "298.25"},
    {.name = "WGS72", .a = "6378135", .rf = "298.26"},
    {.name = "WGS84", .a = "6378137", .rf = "298.257223563"},
    {.name = "sphere", .a = "6370997", .b = "6370997"},
});

Ellipsoid checked(const Ellipsoid& ellipsoid) {
    if (!(is_finite(ellipsoid.a) && ellipsoid.b > 0 && ellipsoid.f >= 0 && ellipsoid.f < 1)) {
        throw std::invalid_argument("an ellipsoid's axes must satisfy 0 < b <= a");
    }
    return ellipsoid;
}

}  // namespace

Ellipsoid Ellipsoid::sphere(const Real& radius) {
    return checked({radius, radius, 0, 0});
}

Ellipsoid Ellipsoid::from_axes(const Real& a, const Real& b) {
    const Real f = (a - b) / a;
    return checked({a, b, f, f * (2 - f)});
}

Ellipsoid Ellipsoid::from_inverse_flattening(const Real& a, const Real& rf) {
    const Real f = rf == 0 ? Real(0) : 1 / rf;
    return checked({a, a * (1 - f), f, f * (2 - f)});
}

Ellipsoid Ellipsoid::from_eccentricity_squared(const Real& a, const Real& e2) {
    const Real ratio = sqrt(1 - e2);
    return checked({a, a * ratio, e2 / (1 + ratio), e2});
}

std::optional<Ellipsoid> Ellipsoid::named(std::string_view name) {
    for (const Definition& known : definitions) {
        if (known.name == name) {
            return known.rf != nullptr ? from_inverse_flattening(Real(known.a), Real(known.rf))
                                       : from_axes(Real(known.a), Real(known.b));
        }
    }
    return std::nullopt;
}

std::vector<std::string_view> Ellipsoid::names() {
    std::vector<std::string_view> all;
    all.reserve(definitions.size());
    for (const Definition& known : definitions) {
        all.push_back(known.name);
    }
    return all;
}

}  // namespace cartaudit::reference
