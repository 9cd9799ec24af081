// What the reference's suites share.
#pragma once

#include <boost/test/unit_test.hpp>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "cartaudit/reference/projection.hpp"

namespace cartaudit::reference::testing {

struct At30Digits {
    Precision precision{30};
};

inline GeoPoint point(const char* lon, const char* lat) {
    return {radians(Real(lon)), radians(Real(lat))};
}

inline GeoPoint point(int lon, int lat) {
    return {radians(lon), radians(lat)};
}

inline boost::test_tools::predicate_result within(const Real& value, const Real& expected,
                                                  const Real& tolerance) {
    boost::test_tools::predicate_result result(abs(value - expected) <= tolerance);
    result.message() << ": " << value.str(40) << " is not " << expected.str(40);
    return result;
}

/// Whether they share `digits` significant digits. A zero must be exact.
inline boost::test_tools::predicate_result agree(const Real& value, const Real& expected,
                                                 int digits = 26) {
    return within(value, expected, abs(expected) * pow(Real(10), -digits));
}

/// Whether `value` rounds to the decimal `printed`.
inline boost::test_tools::predicate_result prints_as(const Real& value,
                                                     const std::string& printed) {
    const auto decimals = static_cast<int>(printed.size() - printed.find('.') - 1);
    return within(value, Real(printed), pow(Real(10), -decimals) / 2);
}

/// The built-in `name`, with any parameters that it cannot do without.
inline ProjectionPtr typical(std::string_view name) {
    return name == "gn_sinu" ? make_projection(name, {{"m", 2}, {"n", 3}}) : make_projection(name);
}

/// A projection as a user's formula presents it: the public interface, and no word of its seams.
class Opaque final : public Projection {
public:
    explicit Opaque(ProjectionPtr inner) : inner_(std::move(inner)) {}

    const Layout& layout() const override { return layout_; }
    std::optional<MapPoint> forward(const GeoPoint& p) const override { return inner_->forward(p); }
    std::optional<Jacobian> jacobian(const GeoPoint& p) const override {
        return inner_->jacobian(p);
    }
    std::optional<MeridianDerivatives> meridian_derivatives(const GeoPoint& p) const override {
        return inner_->meridian_derivatives(p);
    }

private:
    ProjectionPtr inner_;
    Layout layout_;
};

}  // namespace cartaudit::reference::testing
