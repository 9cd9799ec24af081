// Projections as values: built-in ones from the catalogue, and typed formulas on either side.
#include <tbb/enumerable_thread_specific.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <optional>
#include <tuple>
#include <type_traits>
#include <utility>

#include "catalogue/twins.hpp"
#include "evaluation/evaluator.hpp"
#include "evaluation/memo.hpp"
#include "evaluation/one_sided_limit.hpp"
#include "expression/formula_projection.hpp"

namespace cartaudit {
namespace {

template <class Side>
using MapPointOf = std::conditional_t<Side::is_reference, reference::MapPoint, impl::MapPoint>;

template <class Jacobian>
bool is_folded(const std::optional<Jacobian>& j) {
    return j && j->x_lon * j->y_lat < j->x_lat * j->y_lon;
}

/// Bounds the work of one inverse while it lives. Where a formula solves for a multiple root, as on
/// Eckert IV's pole line, both iterations gain only a bit at each step.
class Allowance {
public:
    explicit Allowance(std::optional<std::size_t>& left) : left_(left) { left_ = 3'000'000; }
    ~Allowance() { left_.reset(); }
    Allowance(const Allowance&) = delete;
    Allowance& operator=(const Allowance&) = delete;

    static void spend(std::optional<std::size_t>& left, std::size_t operations) {
        if (!left) {
            return;
        }
        if (operations > *left) {
            throw reference::NotConverged(
                "the inverse of a typed projection did not settle; the point may be on a pole");
        }
        *left -= operations;
    }

private:
    std::optional<std::size_t>& left_;
};

/// The part of a map that is not folded over, such as the near side of an orthographic one.
template <class Side>
class FrontOf final : public Side::Projection {
    using Base = typename Side::Projection;
    using Point = typename Side::GeoPoint;

    const Base& map_;

public:
    explicit FrontOf(const Base& map) : map_(map) {}

    [[nodiscard]] auto layout() const -> decltype(map_.layout()) override { return map_.layout(); }

    [[nodiscard]] std::optional<MapPointOf<Side>> forward(const Point& point) const override {
        return is_folded(map_.jacobian(point)) ? std::nullopt : map_.forward(point);
    }

    [[nodiscard]] auto jacobian(const Point& point) const
        -> decltype(map_.jacobian(point)) override {
        return map_.jacobian(point);
    }

    [[nodiscard]] auto meridian_derivatives(const Point& point) const
        -> decltype(map_.meridian_derivatives(point)) override {
        return map_.meridian_derivatives(point);
    }
};

template <class Side>
class FormulaTwin final : public Side::Projection {
    using Number = typename Side::Number;
    using Base = typename Side::Projection;
    using Point = typename Side::GeoPoint;
    using Layout = std::decay_t<decltype(std::declval<Base>().layout())>;
    using Image = decltype(std::declval<Base>().forward({}));
    using Slopes = decltype(std::declval<Base>().jacobian({}));
    using Bends = decltype(std::declval<Base>().meridian_derivatives({}));
    using Factors = decltype(std::declval<Base>().tissot({}));
    using F = FormulaProjection;

public:
    FormulaTwin(std::shared_ptr<const F> formula, const std::vector<Number>& inputs,
                const Run<Side>& run)
        : formula_(std::move(formula)), run_(run), evaluators_([this, inputs] {
              Evaluator<Side> evaluator(*formula_->program, run_);
              for (std::size_t i = 0; i < inputs.size(); ++i) {
                  evaluator.set(formula_->inputs[i].get(), inputs[i]);
              }
              return evaluator;
          }) {
        layout_.symmetric = formula_->symmetric;
        // Many formulas take abs() of an angle, so the axes are always seams.
        layout_.lat_seams = {0};
        layout_.lon_seams = {0};
        const std::size_t first_lon = inputs.size() - formula_->lon_seams;
        for (std::size_t i = first_lon - formula_->lat_seams; i < inputs.size(); ++i) {
            (i < first_lon ? layout_.lat_seams : layout_.lon_seams)
                .push_back(run.own_angle(inputs[i]));
        }
        for (std::vector<Number>* seams : {&layout_.lat_seams, &layout_.lon_seams}) {
            std::sort(seams->begin(), seams->end());
            seams->erase(std::unique(seams->begin(), seams->end()), seams->end());
        }
    }

    [[nodiscard]] const Layout& layout() const override { return layout_; }

    [[nodiscard]] Image forward(const Point& point) const override {
        return gathered<Image>(roots<F::x, F::y>(point));
    }

    [[nodiscard]] Slopes jacobian(const Point& point) const override {
        return gathered<Slopes>(derivatives<F::x_lon, F::x_lat, F::y_lon, F::y_lat>(point));
    }

    [[nodiscard]] Bends meridian_derivatives(const Point& point) const override {
        if (formula_->roots.size() <= F::y_lat_lat) {
            throw InputError(in_quotes(formula_->name) +
                             " uses a function with no second "
                             "derivative; write that function's formula out");
        }
        return gathered<Bends>(derivatives<F::x_lat, F::y_lat, F::x_lat_lat, F::y_lat_lat>(point));
    }

    /// A formula for one hemisphere also lays the other over it, face down.
    [[nodiscard]] std::optional<Point> inverse(const MapPointOf<Side>& target) const override {
        const Allowance allowance(allowances_.local());
        const std::optional<Point> found = Base::inverse(target);
        const std::optional<Point> front = found && is_folded(jacobian(*found))
                                               ? FrontOf<Side>(*this).inverse(target)
                                               : std::nullopt;
        return front ? front : found;
    }

    /// At a pole the scale of the parallel is 0/0, so the factors are limits along the meridian.
    [[nodiscard]] Factors tissot(const Point& point) const override {
        using std::abs;
        if (abs(point.lat) != half_turn() / 2) {
            return Base::tissot(point);
        }
        const auto beside = [&](const Number& distance) -> Values<6> {
            const Factors t = Base::tissot({point.lon, inwards(point.lat, distance)});
            if (!t) {
                return std::nullopt;
            }
            return std::array{t->a, t->b,          t->h,
                              t->k, t->area_scale, Side::from_own_angle(t->angular_distortion)};
        };
        Factors limit = gathered<Factors>(one_sided_limit(beside, limit_step()));
        if (limit) {
            limit->angular_distortion = Side::to_own_angle(abs(limit->angular_distortion));
        }
        return limit;
    }

private:
    template <std::size_t Count>
    using Values = std::optional<std::array<Number, Count>>;

    template <class Result, std::size_t Count>
    static Result gathered(Values<Count> values) {
        const auto gather = [](auto&... value) {
            return typename Result::value_type{std::move(value)...};
        };
        return values ? Result(std::apply(gather, *values)) : std::nullopt;
    }

    static Number half_turn() { return Side::is_reference ? Side::to_radians(180) : Number(180); }

    /// `angle` moved by so many radians, away from the nearer edge of the map.
    static Number inwards(const Number& angle, const Number& radians) {
        return angle + Side::to_own_angle(angle > 0 ? -radians : radians);
    }

    Number limit_step() const {
        using std::sqrt;
        return sqrt(sqrt(run_.tolerance));
    }

    /// The evaluator of this thread, set to `point`; or null, if that is off the globe.
    Evaluator<Side>* evaluator_at(const Point& point) const {
        using std::abs, std::round;
        const Number half = half_turn();
        if (!(abs(point.lat) <= half / 2) || !std::isfinite(Side::to_double(point.lon))) {
            return nullptr;
        }
        const Number turns = abs(point.lon) <= half ? Number(0) : round(point.lon / (2 * half));
        Evaluator<Side>& evaluator = evaluators_.local();
        evaluator.set(formula_->lon.get(), Side::from_own_angle(point.lon - 2 * half * turns));
        evaluator.set(formula_->lat.get(), Side::from_own_angle(point.lat));
        return &evaluator;
    }

    Number root_of(Evaluator<Side>& evaluator, F::Root root) const {
        Number value = evaluator.root(root).number;
        if constexpr (Side::is_reference) {
            Allowance::spend(allowances_.local(), evaluator.operations());
        }
        return value;
    }

    template <F::Root... Roots>
    Values<sizeof...(Roots)> roots(const Point& point) const {
        Evaluator<Side>* const evaluator = evaluator_at(point);
        if (evaluator == nullptr) {
            return std::nullopt;
        }
        try {
            return std::array{root_of(*evaluator, Roots)...};
        } catch (const NoValue&) {
            return std::nullopt;
        }
    }

    bool is_special_case(const Point& point) const {
        for (std::size_t i = 0; i < formula_->special_cases; ++i) {
            try {
                if (evaluator_at(point)->root(formula_->roots.size() + i).number != 0) {
                    return true;
                }
            } catch (const NoValue&) {
                continue;  // The equation stands in a branch that is not taken here.
            }
        }
        return false;
    }

    template <F::Root... Roots>
    Values<sizeof...(Roots)> derivatives(const Point& point) const {
        // A derivative can have a value where the formula has none: 1/t, for ln(t) at t < 0.
        if (!forward(point)) {
            return std::nullopt;
        }
        auto own = roots<Roots...>(point);
        if (!is_special_case(point)) {
            return own;
        }
        // In if(lat = 0, 0, f), the slope across the equator is that of f, and not that of 0.
        const auto beside = [&](const Number& distance) {
            return roots<Roots...>(
                {inwards(point.lon, distance * 3 / 8), inwards(point.lat, distance)});
        };
        const Number step = limit_step();
        auto limit = one_sided_limit(beside, step);
        return own && limit && nearly_equal(*limit, *own, 100 * step * step) ? own : limit;
    }

    std::shared_ptr<const F> formula_;
    Run<Side> run_;
    Layout layout_;
    mutable tbb::enumerable_thread_specific<Evaluator<Side>> evaluators_;
    mutable tbb::enumerable_thread_specific<std::optional<std::size_t>> allowances_;
};

template <class Side>
std::shared_ptr<const typename Side::Projection> make_builtin(
    const Node& node, const std::vector<typename Side::Number>& values, const Run<Side>& run) {
    std::map<std::string, typename Side::Number, std::less<>> overrides;
    for (std::size_t i = 0; i < values.size(); ++i) {
        const bool is_angle = find_parameter(*node.proj_string, node.parameters[i]).is_angle;
        overrides.emplace(node.parameters[i], is_angle ? run.degrees(values[i]) : values[i]);
    }
    try {
        if constexpr (Side::is_reference) {
            return make_reference(*node.proj_string, overrides);
        } else {
            return make_impl(*node.proj_string, overrides);
        }
    } catch (const InputError& error) {
        throw NoValue(error.message());
    }
}

}  // namespace

template <class Side>
void Evaluator<Side>::make_projection(const Program::Step& step, Value<Side>& result) {
    const Node& node = *step.node;
    std::vector<Number> values;
    values.reserve(step.args.size());
    for (const Slot slot : step.args) {
        values.push_back(number(slot));
    }
    const std::string key = key_of(step);
    const auto make = [&] {
        const std::shared_ptr<const typename Side::Projection> projection =
            node.formula ? std::make_shared<const FormulaTwin<Side>>(node.formula, values, run_)
                         : make_builtin(node, values, run_);
        return std::make_shared<const Object>(Object{key, projection});
    };
    // Every row of a table asks for the same projection.
    static Memo<std::shared_ptr<const Object>> projections(256);
    const unsigned precision = Side::is_reference ? reference::Precision::digits() : 0;
    result.object =
        projections.get(fmt::format("{} {} {}", key, precision, run_.integral_digits), make);
}

template void Evaluator<ImplSide>::make_projection(const Program::Step&, Value<ImplSide>&);
template void Evaluator<ReferenceSide>::make_projection(const Program::Step&,
                                                        Value<ReferenceSide>&);

}  // namespace cartaudit
