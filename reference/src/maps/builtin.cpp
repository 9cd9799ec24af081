#include "maps/builtin.hpp"

#include <algorithm>
#include <memory>
#include <stdexcept>
#include <utility>

#include "maps/inverse.hpp"

namespace cartaudit::reference {
namespace {

std::vector<Real> with_mirror_images(const std::vector<Real>& seams) {
    std::vector<Real> all = seams;
    for (const Real& seam : seams) {
        if (seam != 0) {
            all.push_back(-seam);
        }
    }
    std::ranges::sort(all);
    return all;
}

Layout layout_of(const Formulas& formulas) {
    const bool mirror = formulas.symmetric;
    return {.surface = formulas.surface,
            .lon_seams = mirror ? with_mirror_images(formulas.lon_seams) : formulas.lon_seams,
            .lat_seams = mirror ? with_mirror_images(formulas.lat_seams) : formulas.lat_seams,
            .symmetric = mirror};
}

class Builtin final : public Mapping {
public:
    explicit Builtin(Formulas formulas)
        : Mapping(layout_of(formulas)), formulas_(std::move(formulas)) {}

    [[nodiscard]] Parallel parallel(const Latitude& lat) const override {
        if (!formulas_.symmetric || lat.phi.value >= 0) {
            return formulas_.parallel(lat);
        }
        return [north = formulas_.parallel(lat.mirrored())](const Dual& lambda) {
            auto [x, y] = north(lambda);
            return Image{std::move(x), -std::move(y)};
        };
    }

    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const override {
        if (!is_finite(point.x) || !is_finite(point.y)) {
            return std::nullopt;
        }
        return formulas_.inverse ? formulas_.inverse(*this, point)
                                 : pseudocylindrical_inverse(*this, point);
    }

private:
    Formulas formulas_;
};

const std::vector<Entry>& all_entries() {
    static const std::vector<Entry> entries = [] {
        std::vector<Entry> all;
        for (const std::vector<Entry>& file : entries_by_file()) {
            all.insert(all.end(), file.begin(), file.end());
        }
        std::ranges::sort(all, {}, &Entry::name);
        return all;
    }();
    return entries;
}

}  // namespace

Arguments::Arguments(std::string_view projection, Parameters parameters, const Ellipsoid& given)
    : ellipsoid{1, given.b / given.a, given.f, given.e2},
      projection_(projection),
      unread_(std::move(parameters)) {}

std::optional<Real> Arguments::number(std::string_view name) {
    const auto found = unread_.find(name);
    if (found == unread_.end()) {
        return std::nullopt;
    }
    Real value = at_working_precision(found->second);
    unread_.erase(found);
    require(is_finite(value), std::string(name) + " must be finite");
    return value;
}

Real Arguments::number(std::string_view name, const char* fallback) {
    return number(name).value_or(Real(fallback));
}

Real Arguments::positive(std::string_view name, const char* fallback) {
    Real value = number(name, fallback);
    require(value > 0, std::string(name) + " must be positive");
    return value;
}

std::optional<Real> Arguments::latitude(std::string_view name) {
    const std::optional<Real> given = number(name);
    if (!given) {
        return std::nullopt;
    }
    const Real phi = radians(*given);
    require(abs(*given) <= 90 || is_pole(phi), std::string(name) + " must lie within ±90°");
    return checked_latitude(phi);
}

std::optional<Real> Arguments::scale_from_lat_ts() {
    const std::optional<Real> lat_ts = latitude("lat_ts");
    if (!lat_ts) {
        return std::nullopt;
    }
    require(!is_pole(*lat_ts), "lat_ts must not be a pole");
    return parallel_radius(Latitude::at(*lat_ts), ellipsoid).value;
}

void Arguments::require(bool holds, std::string_view rule) const {
    if (!holds) {
        throw std::invalid_argument(projection_ + ": " + std::string(rule));
    }
}

void Arguments::reject_the_rest() const {
    if (!unread_.empty()) {
        throw std::invalid_argument(projection_ + " has no parameter '" + unread_.begin()->first +
                                    "'");
    }
}

ProjectionPtr from_formulas(Formulas formulas) {
    return std::make_shared<Builtin>(std::move(formulas));
}

Parallel straight(Dual width, Dual y) {
    return [width = std::move(width), y = std::move(y)](const Dual& lambda) {
        return Image{lambda * width, y};
    };
}

ProjectionPtr make_projection(std::string_view name, const Parameters& parameters,
                              const Ellipsoid& ellipsoid) {
    const auto entry = std::ranges::find(all_entries(), name, &Entry::name);
    if (entry == all_entries().end()) {
        throw std::invalid_argument("unknown projection '" + std::string(name) + "'");
    }
    Arguments arguments(name, parameters, ellipsoid);
    const Real lon_0 = radians(arguments.number("lon_0", "0"));
    const MapPoint origin{arguments.number("x_0", "0"), arguments.number("y_0", "0")};
    ProjectionPtr unit = entry->make(arguments);
    arguments.reject_the_rest();
    return place(std::move(unit), ellipsoid.a, lon_0, origin);
}

std::vector<std::string_view> projection_names() {
    std::vector<std::string_view> names;
    for (const Entry& entry : all_entries()) {
        names.push_back(entry.name);
    }
    return names;
}

}  // namespace cartaudit::reference
