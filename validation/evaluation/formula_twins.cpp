// Projections as values: built-in ones from the catalogue, and typed formulas on either side.
#include <tbb/enumerable_thread_specific.h>

#include <array>
#include <cmath>
#include <memory>
#include <type_traits>
#include <utility>

#include "catalogue/twins.hpp"
#include "evaluation/evaluator.hpp"
#include "evaluation/memo.hpp"
#include "expression/formula_projection.hpp"

namespace cartaudit {
namespace {

template <class Side>
class FormulaTwin final : public Side::Projection {
    using Number = typename Side::Number;
    using Base = typename Side::Projection;
    using Point = typename Side::GeoPoint;
    using Layout = std::decay_t<decltype(std::declval<Base>().layout())>;
    using Image = decltype(std::declval<Base>().forward({}));
    using Slopes = decltype(std::declval<Base>().jacobian({}));
    using Bends = decltype(std::declval<Base>().meridian_derivatives({}));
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
        return roots<Image, F::x, F::y>(point);
    }

    [[nodiscard]] Slopes jacobian(const Point& point) const override {
        // A derivative can have a value where the formula has none: 1/t, for ln(t) at t < 0.
        return forward(point) ? roots<Slopes, F::x_lon, F::x_lat, F::y_lon, F::y_lat>(point)
                              : std::nullopt;
    }

    [[nodiscard]] Bends meridian_derivatives(const Point& point) const override {
        if (formula_->roots.size() <= F::y_lat_lat) {
            throw InputError(in_quotes(formula_->name) +
                             " uses a function with no second "
                             "derivative; write that function's formula out");
        }
        return forward(point) ? roots<Bends, F::x_lat, F::y_lat, F::x_lat_lat, F::y_lat_lat>(point)
                              : std::nullopt;
    }

private:
    template <class Result, F::Root... Roots>
    Result roots(const Point& point) const {
        using std::abs, std::round;
        const Number half_turn = Side::is_reference ? Side::to_radians(180) : Number(180);
        if (!(abs(point.lat) <= half_turn / 2) || !std::isfinite(Side::to_double(point.lon))) {
            return std::nullopt;
        }
        const Number turns =
            abs(point.lon) <= half_turn ? Number(0) : round(point.lon / (2 * half_turn));
        Evaluator<Side>& evaluator = evaluators_.local();
        evaluator.set(formula_->lon.get(), Side::from_own_angle(point.lon - 2 * half_turn * turns));
        evaluator.set(formula_->lat.get(), Side::from_own_angle(point.lat));
        try {
            return typename Result::value_type{evaluator.root(Roots).number...};
        } catch (const NoValue&) {
            return std::nullopt;
        }
    }

    std::shared_ptr<const F> formula_;
    Run<Side> run_;
    Layout layout_;
    mutable tbb::enumerable_thread_specific<Evaluator<Side>> evaluators_;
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
