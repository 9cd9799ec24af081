// A PROJ string means the same on both sides, so one text builds either. It holds no formula.
#include "catalogue/twins.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

#include "catalogue/proj_number.hpp"

namespace cartaudit {
namespace {

struct ImplSide {
    using Number = double;
    using Ellipsoid = impl::Ellipsoid;
    using Zone = impl::Zone;
    static Number read(const ProjNumber& number) { return number.to_double(); }
    static Number angle(Number degrees) { return degrees; }
};

struct ReferenceSide {
    using Number = reference::Real;
    using Ellipsoid = reference::Ellipsoid;
    using Zone = reference::Zone;
    static Number read(const ProjNumber& number) { return number.to_real(); }
    static Number angle(const Number& degrees) { return reference::radians(degrees); }
};

/// Longitudes in degrees that are closer than this are one cut, written twice.
constexpr double same_cut = 1e-9;

/// The side's own make_projection, place, transform_x, transform_y and interrupt are found by the
/// types of their arguments.
template <class Side>
class Builder {
public:
    using Number = typename Side::Number;
    using Ellipsoid = typename Side::Ellipsoid;
    using Zone = typename Side::Zone;
    using Numbers = std::map<std::string, Number, std::less<>>;
    using ProjectionPtr = decltype(Zone::parent);

    Builder(const ProjString& projection, const Numbers& overrides) : projection_(projection) {
        for (const auto& [name, text] : projection.parameters) {
            const ParameterEntry& parameter = find_parameter(projection, name);
            if (parameter.is_number) {
                numbers_[name] = Side::read(ProjNumber(text, parameter.is_angle));
            }
        }
        for (const auto& [name, value] : overrides) {
            const ParameterEntry& parameter = find_parameter(projection, name);
            if (!parameter.is_number) {
                throw InputError(fmt::format("+{} is not a number; put it in the string", name));
            }
            if (!std::isfinite(static_cast<double>(value))) {
                throw InputError(fmt::format("+{} must be a finite number", name));
            }
            numbers_[parameter.name] = value;
        }
    }

    [[nodiscard]] ProjectionPtr build() const {
        try {
            const CatalogueEntry& base = *projection_.base;
            if (!base.composite) {
                Numbers parameters = parameters_of(base);
                for (const char* name : {"lon_0", "x_0", "y_0"}) {
                    parameters[name] = number(name);
                }
                return make_projection(base.name, parameters, ellipsoid());
            }
            const CatalogueEntry& entry = *projection_.parent;
            const ProjectionPtr parent =
                make_projection(entry.name, parameters_of(entry), Ellipsoid{});
            return place(base.name == "canters" ? transformed(parent) : interrupted(parent),
                         ellipsoid().a, Side::angle(number("lon_0")),
                         {number("x_0"), number("y_0")});
        } catch (const std::invalid_argument& error) {
            throw InputError(in_quotes(projection_.text) + ": " + error.what());
        }
    }

private:
    [[nodiscard]] bool has(const std::string& name) const {
        return numbers_.contains(name) || projection_.parameters.contains(name);
    }

    [[nodiscard]] Number number(const std::string& name) const {
        const auto given = numbers_.find(name);
        return given != numbers_.end()
                   ? given->second
                   : Side::read(ProjNumber(find_parameter(projection_, name).default_value, false));
    }

    /// The first of `names` that is given. They exclude one another.
    [[nodiscard]] std::string one_of(const std::vector<std::string>& names) const {
        std::string chosen;
        for (const std::string& name : names) {
            if (has(name) && !chosen.empty()) {
                throw UnsupportedError(fmt::format("+{} and +{} conflict; keep one", chosen, name));
            }
            chosen = has(name) ? name : chosen;
        }
        return chosen;
    }

    [[nodiscard]] Numbers parameters_of(const CatalogueEntry& entry) const {
        Numbers parameters;
        for (const ParameterEntry& parameter : entry.parameters) {
            if (has(parameter.name)) {
                parameters[parameter.name] = number(parameter.name);
            } else if (parameter.required) {
                throw InputError(
                    fmt::format("{} needs +{}, {}", entry.name, parameter.name, parameter.meaning));
            }
        }
        // The usual string for Web Mercator gives both, at values that agree.
        if (has("lat_ts") && has("k_0") && number("lat_ts") == 0 && number("k_0") == 1) {
            parameters.erase("k_0");
        } else {
            static_cast<void>(one_of({"lat_ts", "k_0"}));
        }
        return parameters;
    }

    [[nodiscard]] Ellipsoid named_ellipsoid() const {
        const std::string& name = projection_.parameters.at("ellps");
        if (const auto ellipsoid = Ellipsoid::named(name)) {
            return *ellipsoid;
        }
        const auto names = Ellipsoid::names();
        const std::string hint = did_you_mean(name, {names.begin(), names.end()});
        throw UnsupportedError("unknown ellipsoid " + in_quotes(name) +
                               (hint.empty() ? "; 'cartaudit list' names them all" : hint));
    }

    [[nodiscard]] Ellipsoid ellipsoid() const {
        const std::string size = one_of({"R", "ellps", "a"});
        const std::string shape = one_of({"R", "ellps", "b", "rf", "f", "es"});
        if (size == "ellps") {
            return named_ellipsoid();
        }
        if (shape.empty() || shape == "R") {
            return Ellipsoid::sphere(number(size.empty() ? "R" : size));
        }
        if (size.empty()) {
            throw InputError(fmt::format("+{} needs +a, the equatorial radius", shape));
        }
        const Number a = number("a");
        const Number value = number(shape);
        if (shape == "b") {
            return Ellipsoid::from_axes(a, value);
        }
        if (shape == "es") {
            return Ellipsoid::from_eccentricity_squared(a, value);
        }
        return Ellipsoid::from_inverse_flattening(
            a, shape == "f" && value != 0 ? Number(1 / value) : value);
    }

    /// PREFIX1, PREFIX2..., each replaced by its namesake after `zone` if that is given. Empty if
    /// none is given.
    [[nodiscard]] std::vector<Number> polynomial(const std::string& prefix,
                                                 const std::string& zone = "") const {
        std::vector<Number> coefficients;
        for (std::size_t power = 1; power <= 9; ++power) {
            const std::string name = prefix + std::to_string(power);
            if (has(zone + name) || has(name)) {
                coefficients.resize(power, Number(0));
                coefficients.back() = number(has(zone + name) ? zone + name : name);
            }
        }
        if (!coefficients.empty() && !has(prefix + "1") && !has(zone + prefix + "1")) {
            coefficients.front() = 1;
        }
        return coefficients;
    }

    [[nodiscard]] ProjectionPtr transformed(ProjectionPtr map, const std::string& zone = "") const {
        if (auto along_x = polynomial("cx"); !along_x.empty()) {
            map = transform_x(map, std::move(along_x));
        }
        if (auto along_y = polynomial("cy", zone); !along_y.empty()) {
            map = transform_y(map, std::move(along_y));
        }
        return map;
    }

    /// A hemisphere's cuts and central meridians, in degrees from lon_0.
    [[nodiscard]] std::vector<Number> meridians(const std::string& name) const {
        using std::abs;
        const std::string text = has(name) ? projection_.parameters.at(name)
                                           : find_parameter(projection_, name).default_value;
        std::vector<Number> list;
        for (const std::string& word : split_words(text, ",")) {
            list.push_back(Side::read(ProjNumber(word, true)) - number("lon_0"));
        }
        bool valid = list.size() >= 3 && list.size() % 2 == 1;
        if (valid) {
            // The default zones' outer cuts follow lon_0.
            valid = !has(name) ||
                    (abs(list.front() + 180) < same_cut && abs(list.back() - 180) < same_cut);
            list.front() = -180;
            list.back() = 180;
        }
        if (!valid || !std::is_sorted(list.begin(), list.end())) {
            const auto lon_0 = static_cast<double>(number("lon_0"));
            throw InputError(fmt::format(
                "+{}={} must list cuts and central meridians in turn, rising from {} to {}, which "
                "are 180 either side of lon_0",
                name, in_quotes(text), lon_0 - 180, lon_0 + 180));
        }
        return list;
    }

    [[nodiscard]] ProjectionPtr interrupted(const ProjectionPtr& parent) const {
        using std::abs;
        if (!parent->layout().lobes.empty()) {
            throw InputError("the parent is interrupted already; name an unbroken one");
        }
        const bool is_split = has("west_cy1") || has("west_cy3") || has("west_cy5");
        const Number split = number("split") - number("lon_0");
        const ProjectionPtr east = transformed(parent);
        const ProjectionPtr west = is_split ? transformed(parent, "west_") : east;

        std::vector<Zone> zones;
        for (const auto& [name, south] : {std::pair("north", 0), std::pair("south", -90)}) {
            const std::vector<Number> list = meridians(name);
            bool cut_at_split = false;
            for (std::size_t i = 1; i < list.size(); i += 2) {
                cut_at_split = cut_at_split || abs(list[i + 1] - split) < same_cut;
                zones.push_back({{Side::angle(list[i - 1]), Side::angle(list[i + 1]),
                                  Side::angle(Number(south)), Side::angle(Number(south + 90))},
                                 Side::angle(list[i]),
                                 list[i + 1] < split + same_cut ? west : east});
            }
            if ((is_split || has("split")) && !cut_at_split) {
                throw InputError(fmt::format(
                    "+split must be one of the cuts of +{}, or the map tears along the equator",
                    name));
            }
        }
        return interrupt(std::move(zones));
    }

    const ProjString& projection_;
    Numbers numbers_;
};

}  // namespace

impl::ProjectionPtr make_impl(const ProjString& projection, const impl::Parameters& overrides) {
    return Builder<ImplSide>(projection, overrides).build();
}

reference::ProjectionPtr make_reference(const ProjString& projection,
                                        const reference::Parameters& overrides) {
    return Builder<ReferenceSide>(projection, overrides).build();
}

Twins make_twins(const ProjString& projection) {
    return {projection.text, make_impl(projection),
            [projection] { return make_reference(projection); }};
}

}  // namespace cartaudit
