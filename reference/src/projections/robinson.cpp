// Robinson's projection by his table, x = 0.8487 X λ and y = 1.3523 Y, with a natural cubic spline
// in latitude through the 37 nodes from pole to pole.
#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "maps/builtin.hpp"

namespace cartaudit::reference::projections {
namespace {

constexpr std::size_t steps = 18;  // Of 5°.
using Column = std::array<int, steps + 1>;

// In units of 0.0001.
constexpr Column table_X{10000, 9986, 9954, 9900, 9822, 9730, 9600, 9427, 9216, 8962,
                         8679,  8350, 7986, 7597, 7186, 6732, 6213, 5722, 5322};
constexpr Column table_Y{0,    620,  1240, 1860, 2480, 3100, 3720, 4340, 4958, 5571,
                         6176, 6769, 7346, 7903, 8435, 8936, 9394, 9761, 10000};

enum class Parity { even, odd };

/// The northern half of the spline. Its symmetry stands in for the southern nodes.
class Spline {
public:
    Spline(const Column& f, Parity parity, const Real& factor) {
        // The second derivatives: m[i - 1] + 4 m[i] + m[i + 1] = 6 (f[i - 1] - 2 f[i] + f[i + 1]).
        // Elimination leaves m[i] = rest[i] - share[i] m[i + 1].
        std::array<Real, steps + 1> share;
        std::array<Real, steps + 1> m;
        if (parity == Parity::even) {
            share[0] = 0.5;
            m[0] = 3 * (f[1] - f[0]);
        }
        for (std::size_t i = 1; i < steps; ++i) {
            share[i] = 1 / (4 - share[i - 1]);
            m[i] = (6 * (f[i - 1] - 2 * f[i] + f[i + 1]) - m[i - 1]) * share[i];
        }
        for (std::size_t i = steps; i-- > 0;) {
            m[i] -= share[i] * m[i + 1];
        }
        const Real unit = factor / 10000;
        for (std::size_t i = 0; i < steps; ++i) {
            const bool level = i == 0 && parity == Parity::even;
            const Real slope = level ? Real(0) : f[i + 1] - f[i] - (2 * m[i] + m[i + 1]) / 6;
            cubics_[i] = {unit * f[i], unit * slope, unit * m[i] / 2, unit * (m[i + 1] - m[i]) / 6};
        }
    }

    Dual operator()(const Dual& phi) const {
        const Dual u = phi / half_pi() * steps;
        const std::size_t i =
            std::min(static_cast<std::size_t>(to_double(floor(u.value))), steps - 1);
        const Dual t = u - i;
        const auto& [c0, c1, c2, c3] = cubics_[i];
        return c0 + t * (c1 + t * (c2 + t * c3));
    }

private:
    std::array<std::array<Real, 4>, steps> cubics_;
};

ProjectionPtr robin(Arguments& /*arguments*/) {
    const Spline width(table_X, Parity::even, Real("0.8487"));
    const Spline height(table_Y, Parity::odd, Real("1.3523"));
    Formulas formulas{
        .parallel = [=](const Latitude& lat) { return straight(width(lat.phi), height(lat.phi)); }};
    for (std::size_t i = 0; i < steps; ++i) {
        formulas.lat_seams.push_back(radians(5 * i));
    }
    return from_formulas(std::move(formulas));
}

}  // namespace

std::vector<Entry> robinson() {
    return {{"robin", robin}};
}

}  // namespace cartaudit::reference::projections
