// What a file in projections/ has to provide.
//
// A formula maps the ellipsoid with a = 1, centred on longitude 0. It is a class with
//
//     template <class T> Planar<T> forward(const Angle<T>& lon, const Angle<T>& lat) const;
//     Preimage inverse(Lanes x, Lanes y) const;
//
// where a point with no image gives NaN. The file NAME.cpp offers it in a function
// `void NAME(Registry&)`, which the build finds by the file's name.
#pragma once

#include "engine/engine.hpp"
#include "numbers/trigonometry.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

template <class T>
struct Planar {
    T x;
    T y;
};

/// The result of an inverse, in degrees. A point that rounding has put just outside the outline is
/// still wanted, so there the angles are those of the nearest edge, or a longitude past 180°.
struct Preimage {
    Lanes lon;
    Lanes lat;
    Mask inside;  ///< Apart from the limits of ±180° and ±90°, which the caller checks.
};

inline Mask everywhere() {
    return !Mask();
}

/// x/width, or 0 at a pole that is a point.
inline Lanes share(Lanes x, Lanes width) {
    return select(x == 0, 0, x / width);
}

inline Wide decimal(double x) {
    const Decimal exact = shortest_decimal(x);
    return {exact.head, exact.tail};
}

/// A formula, instantiated for each number type.
class Kernel {
public:
    virtual ~Kernel() = default;

    [[nodiscard]] virtual Planar<Lanes> forward(const Angle<Lanes>& lon,
                                                const Angle<Lanes>& lat) const = 0;
    /// Derivatives are per radian.
    [[nodiscard]] virtual Planar<Gradient> gradient(const Angle<Lanes>& lon,
                                                    const Angle<Lanes>& lat) const = 0;
    [[nodiscard]] virtual Planar<Taylor> along_meridian(const Angle<Lanes>& lon,
                                                        const Angle<Lanes>& lat) const = 0;
    [[nodiscard]] virtual Preimage inverse(Lanes x, Lanes y) const = 0;
    /// y to twice the precision, from a formula that defines `fine_y`; otherwise NaN.
    [[nodiscard]] virtual Wide fine_y(const Angle<Lanes>& lat) const = 0;
    /// A formula whose determinant cancels beyond repair sets `static constexpr bool equal_area`.
    [[nodiscard]] virtual bool has_unit_determinant() const = 0;
};

template <class Formula>
Planar<Gradient> gradient_of(const Formula& formula, const Angle<Lanes>& lon,
                             const Angle<Lanes>& lat) {
    return formula.template forward<Gradient>({{lon.degrees, radian, 0}, lon.tail},
                                              {{lat.degrees, 0, radian}, lat.tail});
}

template <class Formula>
class KernelOf final : public Kernel {
public:
    explicit KernelOf(const Formula& formula) : formula_(formula) {}

    [[nodiscard, gnu::flatten]] Planar<Lanes> forward(const Angle<Lanes>& lon,
                                                      const Angle<Lanes>& lat) const override {
        return formula_.forward(lon, lat);
    }

    [[nodiscard, gnu::flatten]] Planar<Gradient> gradient(const Angle<Lanes>& lon,
                                                          const Angle<Lanes>& lat) const override {
        return gradient_of(formula_, lon, lat);
    }

    [[nodiscard, gnu::cold]] Planar<Taylor> along_meridian(const Angle<Lanes>& lon,
                                                           const Angle<Lanes>& lat) const override {
        return formula_.template forward<Taylor>({Taylor(lon.degrees), lon.tail},
                                                 {{lat.degrees, radian, 0}, lat.tail});
    }

    [[nodiscard, gnu::flatten]] Preimage inverse(Lanes x, Lanes y) const override {
        return formula_.inverse(x, y);
    }

    [[nodiscard]] Wide fine_y([[maybe_unused]] const Angle<Lanes>& lat) const override {
        if constexpr (requires { formula_.fine_y(lat); }) {
            return formula_.fine_y(lat);
        } else {
            return not_a_number;
        }
    }

    [[nodiscard]] bool has_unit_determinant() const override {
        return requires { Formula::equal_area; };
    }

private:
    Formula formula_;
};

/// Builds the one formula that its setup wants.
struct Registry {
    Setup& setup;
    const Kernel* built = nullptr;  ///< The caller owns it.

    template <class Formula>
    void build(const Formula& formula) {
        built = new KernelOf<Formula>(formula);
    }

    /// `make` takes the setup, and returns the formula.
    template <class Make>
    void add(const char* name, const Make& make) {
        if (setup.wants(name)) {
            build(make(setup));
        }
    }

    template <class Formula>
    void add(const char* name) {
        if constexpr (requires { Formula(setup); }) {
            add(name, [](Setup& from) { return Formula(from); });
        } else {
            add(name, [](Setup& /*unused*/) { return Formula(); });
        }
    }
};

/// Calls the function of each file in projections/. The build writes it.
void offer_projections(Registry& registry);

}  // namespace cartaudit::impl::CARTAUDIT_PATH
