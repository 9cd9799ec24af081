#include "diagnosis/working_slips.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <set>
#include <utility>

#include "cartaudit/impl/geodesy/ellipsoid.hpp"
#include "catalogue/proj_string.hpp"
#include "diagnosis/steps.hpp"
#include "functions/function.hpp"
#include "support/error.hpp"

namespace cartaudit::diagnosis {
namespace {

using StepTest = std::function<bool(const Node&)>;
using Mistake = std::function<NodePtr(const NodePtr&)>;

bool is_one_of(const Node& node, std::initializer_list<std::string_view> names) {
    return std::ranges::any_of(names, [&](std::string_view name) { return is_call(node, name); });
}

bool is_trigonometric(const Node& node) {
    return is_one_of(node, {"sin", "cos", "tan", "sec", "csc", "cot", "hav"});
}

bool is_two(const Node& node) {
    return node.op == Op::literal && node.value == Exact{"2"};
}

/// An angle that is given in degrees, and so has to be converted.
bool is_converted_angle(const Node& node) {
    if (node.op == Op::multiply) {
        return is_degree(*node.args[0]) || is_degree(*node.args[1]);
    }
    return is_call(node, "radians") ||
           (node.op == Op::literal && node.value.degrees && !is_pi(node) && !is_degree(node));
}

NodePtr whole_number(int value) {
    return make_literal({std::to_string(value)});
}

Mistake argument_through(std::string_view conversion) {
    return [conversion](const NodePtr& call) {
        return make_call(call->function->name, {make_call(conversion, call->args)});
    };
}

NodePtr to_figures(const NodePtr& value, int figures) {
    const NodePtr top = make_call("floor", {make_call("log10", {make_call("abs", {value})})});
    return make_call("round", {value, make_node(Op::subtract, {whole_number(figures - 1), top})});
}

/// The ellipsoid that `node` names, as a value or in a PROJ string; or empty.
std::string ellipsoid_named_by(const Node& node) {
    if (node.proj_string && node.proj_string->parameters.contains("ellps")) {
        return node.proj_string->parameters.at("ellps");
    }
    return is_call(node, "named_ellipsoid") ? node.args[0]->text : "";
}

NodePtr on_ellipsoid(const Node& node, const std::string& name) {
    if (!node.proj_string) {
        return make_call("named_ellipsoid", {make_text(name)});
    }
    ProjString changed = *node.proj_string;
    changed.parameters["ellps"] = name;
    changed.text = canonical_text(changed);
    auto projection = std::make_unique<Node>(node);
    projection->proj_string = std::make_shared<const ProjString>(std::move(changed));
    return make_node(std::move(*projection));
}

class WorkingSlipLister {
public:
    explicit WorkingSlipLister(const NodePtr& root) : root_(root), steps_(steps_of(root)) {
        std::ranges::reverse(steps_);
    }

    std::vector<WorkingSlip> list() && {
        add_slips_in_the_result();
        constexpr std::size_t most_steps = 500;
        if (steps_.size() <= most_steps) {
            add_angles();
            add_roots_and_factors();
            add_ellipsoids();
            add_roundings();
        }
        share_weights_by_kind(found_);
        return std::move(found_);
    }

private:
    void add_slips_in_the_result() {
        using std::numbers::pi;
        const auto times = [&](SlipKind kind, double factor, std::string guess) {
            found_.push_back({kind, 1, std::move(guess), [=](double x) { return x * factor; }});
        };
        times(SlipKind::degrees_radians, 180 / pi, "The number may be in degrees, not radians");
        times(SlipKind::degrees_radians, pi / 180, "The number may be in radians, not degrees");
        for (const auto& [factor, name] : {std::pair{2.0, "2"}, {pi, "π"}, {2 * pi, "2π"}}) {
            times(SlipKind::factor, factor,
                  fmt::format("The number may be too large by a factor of {}", name));
            times(SlipKind::factor, 1 / factor,
                  fmt::format("The number may be too small by a factor of {}", name));
        }
        found_.push_back({SlipKind::square_root, 1, "The number may be the square of the value",
                          [](double x) { return x * x; }});
        found_.push_back({SlipKind::square_root, 1, "The number may be the root of the value",
                          [](double x) { return std::sqrt(x); }});
    }

    void add_angles() {
        constexpr SlipKind kind = SlipKind::degrees_radians;
        const Mistake in_degrees = [](const NodePtr& angle) {
            return make_call("degrees", {angle});
        };
        everywhere(kind, is_trigonometric, argument_through("degrees"),
                   "Sines, cosines and tangents may have been given degrees for radians");
        everywhere(kind, is_trigonometric, argument_through("radians"),
                   "Sines, cosines and tangents may have been given radians for degrees");
        everywhere(kind, is_converted_angle, in_degrees,
                   "The angles may have been left in degrees");
        at_each(kind, is_trigonometric, argument_through("degrees"),
                "In {}, degrees may have been taken for radians");
        at_each(
            kind,
            [](const Node& step) {
                return is_converted_angle(step) ||
                       is_one_of(step, {"asin", "acos", "atan", "atan2", "central_angle"});
            },
            in_degrees, "The angle {} may have been used in degrees");
    }

    void add_roots_and_factors() {
        const Mistake first = [](const NodePtr& step) { return step->args[0]; };
        at_each(
            SlipKind::square_root, [](const Node& step) { return is_call(step, "sqrt"); }, first,
            "In {}, the root may have been left out");
        at_each(
            SlipKind::square_root,
            [](const Node& step) { return step.op == Op::power && is_two(*step.args[1]); }, first,
            "In {}, the square may have been left out");
        for (const auto& [test, name] : {std::pair{&is_two, "2"}, {&is_pi, "π"}}) {
            at_each(
                SlipKind::factor,
                [is_factor = test](const Node& step) {
                    return (step.op == Op::multiply && is_factor(*step.args[0])) ||
                           ((step.op == Op::multiply || step.op == Op::divide) &&
                            is_factor(*step.args[1]));
                },
                [is_factor = test](const NodePtr& step) {
                    return step->args[is_factor(*step->args[1]) ? 0 : 1];
                },
                fmt::format("In {{}}, the {} may have been left out", name));
        }
    }

    void add_ellipsoids() {
        constexpr std::array<std::string_view, 9> common{
            "WGS84", "GRS80", "WGS72", "clrk66", "clrk80", "bessel", "intl", "krass", "airy"};
        std::set<std::string> named;
        for (const NodePtr& step : steps_) {
            named.insert(ellipsoid_named_by(*step));
        }
        named.erase("");
        for (const std::string& stated : named) {
            for (const std::string_view other : impl::Ellipsoid::names()) {
                if (other != stated) {
                    add(
                        SlipKind::ellipsoid, std::ranges::count(common, other) > 0 ? 5 : 1,
                        [&](const Node& step) { return ellipsoid_named_by(step) == stated; },
                        [&](const NodePtr& step) {
                            return on_ellipsoid(*step, std::string(other));
                        },
                        fmt::format("The ellipsoid {} may have been used for {}", other, stated));
                }
            }
        }
    }

    void add_roundings() {
        constexpr SlipKind kind = SlipKind::rounded_intermediate;
        const StepTest is_worked_out = [&](const Node& step) {
            const bool rounds = step.function != nullptr || step.op == Op::divide;
            return rounds && step.type == Type::number && step.hash != root_->hash;
        };
        for (int digits = 2; digits <= 7; ++digits) {
            const Mistake to_decimals = [&](const NodePtr& step) {
                return make_call("round", {step, whole_number(digits)});
            };
            const std::string rounded = fmt::format("may have been rounded to {} decimals", digits);
            everywhere(kind, is_pi, to_decimals, "The value of π " + rounded);
            everywhere(kind, is_converted_angle, to_decimals, "The angles, in radians, " + rounded);
            everywhere(kind, is_trigonometric, to_decimals,
                       "Sines, cosines and tangents " + rounded);
            at_each(
                kind, is_worked_out, [&](const NodePtr& step) { return to_figures(step, digits); },
                fmt::format("The value of {{}} may have been rounded to {} figures", digits));
        }
    }

    void everywhere(SlipKind kind, const StepTest& test, const Mistake& mistake,
                    std::string guess) {
        if (std::ranges::any_of(steps_, [&](const NodePtr& step) { return test(*step); })) {
            add(kind, 1, test, mistake, std::move(guess));
        }
    }

    /// One slip for each of the outermost steps that pass `test`. They share one slip's weight.
    void at_each(SlipKind kind, const StepTest& test, const Mistake& mistake,
                 const std::string& pattern) {
        constexpr std::size_t most_places = 12;
        std::vector<const Node*> places;
        for (const NodePtr& step : steps_) {
            if (places.size() < most_places && test(*step)) {
                places.push_back(step.get());
            }
        }
        for (const Node* place : places) {
            add(
                kind, 1 / static_cast<double>(places.size()),
                [&](const Node& step) { return step.hash == place->hash; }, mistake,
                fmt::format(fmt::runtime(pattern), outline(*place)));
        }
    }

    void add(SlipKind kind, double weight, const StepTest& test, const Mistake& mistake,
             std::string guess) {
        try {
            NodePtr changed = change_steps(root_, [&](const Node& step, const NodePtr& rebuilt) {
                return test(step) ? mistake(rebuilt) : rebuilt;
            });
            found_.push_back({kind, weight, std::move(guess), nullptr, std::move(changed)});
        } catch (const InputError&) {
            // The changed expression is past a limit, so this slip goes untried.
        }
    }

    NodePtr root_;
    std::vector<NodePtr> steps_;  ///< Outermost first.
    std::vector<WorkingSlip> found_;
};

}  // namespace

std::vector<WorkingSlip> working_slips(const NodePtr& root) {
    return WorkingSlipLister(root).list();
}

}  // namespace cartaudit::diagnosis
