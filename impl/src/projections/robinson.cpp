// Robinson's projection from his table, x = 0.8487 X λ and y = 1.3523 Y, with a natural cubic
// spline through the 37 nodes from pole to pole.
#include <array>

#include "engine/kernel.hpp"
#include "numbers/roots.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {
namespace {

constexpr std::size_t spans = 18;
constexpr double span_degrees = 5;
using Column = std::array<int, spans + 1>;

// In ten-thousandths.
constexpr Column parallel_lengths{10000, 9986, 9954, 9900, 9822, 9730, 9600, 9427, 9216, 8962,
                                  8679,  8350, 7986, 7597, 7186, 6732, 6213, 5722, 5322};
constexpr Column parallel_heights{0,    620,  1240, 1860, 2480, 3100, 3720, 4340, 4958, 5571,
                                  6176, 6769, 7346, 7903, 8435, 8936, 9394, 9761, 10000};

/// For each node, the cubic in the degrees past it. The pole has the tangent of the last span.
struct Spline {
    double cubics[spans + 1][4];
};

/// The northern half of the spline through an even or an odd function.
constexpr Spline natural_spline(const Column& f, bool even, long double scale) {
    // c is a sixth of the second derivative, per span: c[i-1] + 4 c[i] + c[i+1] = Δ² f[i]. At the
    // equator c[-1] = ±c[1], and at the pole c = 0.
    std::array<long double, spans + 1> c{};
    std::array<long double, spans + 1> upper{};
    upper[0] = even ? 0.5L : 0;
    c[0] = even ? (f[1] - f[0]) / 2.0L : 0;
    for (std::size_t i = 1; i < spans; ++i) {
        upper[i] = 1 / (4 - upper[i - 1]);
        c[i] = (f[i + 1] - 2 * f[i] + f[i - 1] - c[i - 1]) * upper[i];
    }
    for (std::size_t i = spans; i-- > 0;) {
        c[i] -= upper[i] * c[i + 1];
    }

    Spline spline{};
    for (std::size_t i = 0; i <= spans; ++i) {
        const bool pole = i == spans;
        const long double slope =
            pole ? f[i] - f[i - 1] + c[i - 1] : f[i + 1] - f[i] - 2 * c[i] - c[i + 1];
        const long double terms[] = {static_cast<long double>(f[i]), even && i == 0 ? 0 : slope,
                                     3 * c[i], pole ? 0 : c[i + 1] - c[i]};
        long double unit = scale / 10000;
        for (std::size_t power = 0; power < 4; ++power) {
            spline.cubics[i][power] = static_cast<double>(terms[power] * unit);
            unit /= span_degrees;
        }
    }
    return spline;
}

constexpr Spline x_per_degree = natural_spline(parallel_lengths, true, 0.8487L * long_degree);
constexpr Spline y_spline = natural_spline(parallel_heights, false, 1.3523L);

struct Robinson {
    explicit Robinson(Setup& setup) {
        for (std::size_t node = 0; node < spans; ++node) {
            setup.add_lat_seam(span_degrees * static_cast<double>(node));
        }
    }

    template <class T>
    [[nodiscard]] Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const {
        const Lanes closest = nearest(value(lat.degrees) * (1 / span_degrees));
        const Lanes node =
            closest - select(value(lat.degrees) < span_degrees * closest, 1, Lanes());
        const T past = lat.degrees - span_degrees * node;
        return {lon.degrees * polynomial(past, cubic_at(x_per_degree, node)),
                polynomial(past, cubic_at(y_spline, node))};
    }

    [[nodiscard]] Preimage inverse(Lanes x, Lanes y) const {
        constexpr double pole_y = y_spline.cubics[spans][0];
        Lanes node = 0;
#pragma GCC unroll 18
        for (std::size_t i = 1; i <= spans; ++i) {
            node = select(y >= y_spline.cubics[i][0], static_cast<double>(i), node);
        }
        std::array<Lanes, 4> rise = cubic_at(y_spline, node);
        const Lanes target = at_most(y, pole_y) - rise[0];
        rise[0] = 0;
        const Lanes past =
            solve(target, target / rise[1], [&](Lanes t) { return polynomial(variable(t), rise); });
        return {x / polynomial(past, cubic_at(x_per_degree, node)), span_degrees * node + past,
                y <= pole_y};
    }

    static std::array<Lanes, 4> cubic_at(const Spline& spline, Lanes node) {
        const Bits row = (node + integer_shift).bits() & 31;
        const auto term = [&](std::size_t power) {
            return gather([&](std::size_t lane) { return spline.cubics[row[lane]][power]; });
        };
        return {term(0), term(1), term(2), term(3)};
    }
};

}  // namespace

void robinson(Registry& registry) {
    registry.add<Robinson>("robin");
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
