#include "evaluation/evaluator.hpp"

#include <fmt/format.h>

#include <cfloat>
#include <cmath>
#include <utility>

#include "cartaudit/impl/distortion/measures.hpp"
#include "catalogue/proj_string.hpp"
#include "evaluation/memo.hpp"
#include "expression/formula_projection.hpp"
#include "functions/function.hpp"
#include "support/error.hpp"
#include "support/hash.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

bool in_range(double value) {
    return std::isfinite(value);
}

bool in_range(const reference::Real& value) {
    const mpfr_srcptr raw = value.backend().data();
    return mpfr_zero_p(raw) != 0 ||
           (mpfr_number_p(raw) != 0 && mpfr_get_exp(raw) < limits::magnitude * 10 / 3);
}

/// Even on ±[1/2, 1], and fixed by the node and the seed, so that a disturbed function is smooth.
double random_factor(const Node& node, std::uint64_t seed) {
    const std::uint64_t bits = mix(node.hash, seed);
    const double size = 0.5 + static_cast<double>(bits >> 11U) * 0x1p-54;
    return (bits & 1U) != 0 ? size : -size;
}

template <class Side>
[[noreturn]] void no_value(std::string_view name, std::span<const Value<Side>* const> args) {
    std::vector<std::string> shown;
    for (const Value<Side>* arg : args) {
        shown.push_back(arg->object ? "..." : fmt::format("{:.10g}", Side::to_double(arg->number)));
    }
    throw NoValue(
        name.size() == 1 && args.size() == 2
            ? fmt::format("({}) {} ({}) has no finite real value", shown[0], name, shown[1])
            : fmt::format("{}({}) has no finite real value", name, fmt::join(shown, ", ")));
}

bool uses_a_formula(const NodePtr& projection) {
    bool found = false;
    for_each_node(projection, [&](const NodePtr& node) { found = found || node->formula; });
    return found;
}

/// What one step counts for against the limit on work: roughly, its time.
template <class Side>
std::size_t operations_in(const Node& node) {
    if (!Side::is_reference || node.op != Op::call) {
        return 1;
    }
    return node.function->costly ? 30'000 : 10;
}

/// Runs a function of either side, and reports its failures in the evaluator's terms.
template <class Side>
void invoke(const Function& function, Call<Side>& call) {
    try {
        if constexpr (Side::is_reference) {
            function.on_reference(call);
        } else {
            function.on_impl(call);
        }
    } catch (const std::logic_error& error) {
        throw NoValue(fmt::format("{}(): {}", function.name, error.what()));
    } catch (const impl::NotConverged& error) {
        throw NoValue(fmt::format("{}(): {}", function.name, error.what()));
    }
}

}  // namespace

void check_work(std::size_t operations) {
    if (operations > limits::operations) {
        throw InputError(
            fmt::format("the expression needs more than {} operations; shorten its "
                        "sums, or nest fewer integrals",
                        limits::operations));
    }
}

Run<ImplSide> double_run() {
    return {.tolerance = 4 * DBL_EPSILON};
}

template <class Side>
Evaluator<Side>::Evaluator(const Program& program, Run<Side> run)
    : program_(program),
      run_(std::move(run)),
      values_(program.steps().size()),
      fresh_(values_.size()),
      inputs_(values_.size()) {}

template <class Side>
void Evaluator<Side>::set(const Node* variable, const Number& value) {
    if (const std::optional<Slot> slot = program_.slot_of(variable)) {
        assign(*slot, value);
    }
}

template <class Side>
void Evaluator<Side>::set(const Bindings& bindings) {
    for (const Binding& binding : bindings) {
        if (const std::optional<Slot> slot = program_.slot_of(binding.variable)) {
            assign(*slot, Side::from(binding.value));
        }
    }
}

template <class Side>
void Evaluator<Side>::assign(Slot variable, const Number& value) {
    if (inputs_[variable] == value) {
        return;
    }
    inputs_[variable] = value;
    for (const Slot dependent : program_.steps()[variable].dependents) {
        fresh_[dependent] = 0;
    }
}

template <class Side>
const Value<Side>& Evaluator<Side>::root(std::size_t index) {
    operations_ = 0;
    open_loops_ = 0;
    return evaluate(program_.root(index));
}

template <class Side>
bool Evaluator<Side>::imitates_double() const {
    return run_.disturbance == Run<Side>::Disturbance::double_precision;
}

template <class Side>
const Value<Side>& Evaluator<Side>::evaluate(Slot slot) {
    Value<Side>& value = values_[slot];
    if (fresh_[slot] != 0) {
        return value;
    }
    const Program::Step& step = program_.steps()[slot];
    operations_ += operations_in<Side>(*step.node);
    check_work(operations_);
    if (step.node->op != Op::variable) {
        compute(step, value);
    } else if (inputs_[slot] || step.node->printed) {
        value.number =
            inputs_[slot] ? *inputs_[slot] : Side::from(Exact::from(*step.node->printed));
        if (!in_range(value.number)) {
            throw NoValue(in_quotes(step.node->text) + " is too large");
        }
        using std::round;
        disturb(*step.node, value.number, {.inexact = value.number != round(value.number)});
    } else {
        throw NoValue(in_quotes(step.node->text) + " has no value here");
    }
    fresh_[slot] = 1;
    return value;
}

template <class Side>
void Evaluator<Side>::compute(const Program::Step& step, Value<Side>& result) {
    const Node& node = *step.node;
    const auto order = [&] { return run_.compare(number(step.args[0]), number(step.args[1])); };
    const auto holds = [&](std::size_t i) { return number(step.args[i]) != 0; };
    const auto give = [&](bool truth) { result.number = truth ? 1 : 0; };
    switch (node.op) {
        case Op::text:
            result.object =
                std::make_shared<const Object>(Object{'"' + node.text + '"', node.text});
            break;
        case Op::less:
            return give(order() < 0);
        case Op::less_equal:
            return give(order() <= 0);
        case Op::equal:
            return give(order() == 0);
        case Op::not_equal:
            return give(order() != 0);
        case Op::both:
            return give(holds(0) && holds(1));
        case Op::either:
            return give(holds(0) || holds(1));
        case Op::choose:
            result.number = number(step.args[holds(0) ? 1 : 2]);
            break;
        case Op::negate:
            result.number = -number(step.args[0]);
            break;
        case Op::call:
            return call(step, result);
        case Op::builtin_projection:
        case Op::formula_projection:
            return make_projection(step, result);
        default:
            return node.first_body() != 0 ? loop(step, result) : arithmetic(step, result);
    }
}

template <class Side>
void Evaluator<Side>::arithmetic(const Program::Step& step, Value<Side>& result) {
    using std::pow;
    const Node& node = *step.node;
    std::array<const Value<Side>*, 2> args{};
    for (std::size_t i = 0; i < step.args.size(); ++i) {
        args.at(i) = &evaluate(step.args[i]);
    }
    if constexpr (Side::is_reference) {
        mpfr_clear_inexflag();
    }
    std::string_view sign = "^";
    if (node.op == Op::literal) {
        result.number = Side::from(node.value);
    } else if (node.op == Op::add) {
        result.number = args[0]->number + args[1]->number;
        sign = "+";
    } else if (node.op == Op::subtract) {
        result.number = args[0]->number - args[1]->number;
        sign = "-";
    } else if (node.op == Op::multiply) {
        result.number = args[0]->number * args[1]->number;
        sign = "*";
    } else if (node.op == Op::divide) {
        if (args[1]->number == 0) {
            throw NoValue("division by zero");
        }
        result.number = args[0]->number / args[1]->number;
        sign = "/";
    } else {
        result.number = pow(args[0]->number, args[1]->number);
        if (!in_range(result.number)) {
            result.number = pow(run_.not_negative(args[0]->number), args[1]->number);
        }
    }
    if (!in_range(result.number)) {
        if (node.op == Op::literal) {
            throw NoValue(in_quotes(node.value.decimal) + " is too large for a double");
        }
        no_value<Side>(sign, args);
    }
    if constexpr (Side::is_reference) {
        disturb(node, result.number, {.inexact = mpfr_inexflag_p() != 0});
    }
}

template <class Side>
std::string Evaluator<Side>::key_of(const Program::Step& step) {
    const Node& node = *step.node;
    std::string key = node.function != nullptr ? node.function->name
                      : node.formula ? fmt::format("formula {} {} {}", node.formula->serial,
                                                   static_cast<int>(run_.disturbance), run_.seed)
                                     : fmt::format("{} {}", node.proj_string->text,
                                                   fmt::join(node.parameters, " "));
    key += '(';
    for (const Slot slot : step.args) {
        const Value<Side>& arg = evaluate(slot);
        key += (arg.object ? arg.object->key : Side::key(arg.number)) + ',';
    }
    return key + ')';
}

template <class Side>
void Evaluator<Side>::call(const Program::Step& step, Value<Side>& result) {
    const Function& function = *step.node->function;
    if (function.costly && imitates_double() && !uses_a_formula(step.node->args[0])) {
        // A built-in projection keeps its digits, so the undisturbed integral, which is remembered,
        // serves. A typed formula may cancel.
        Run<Side> calm = run_;
        calm.disturbance = Run<Side>::Disturbance::none;
        calm.seed = 0;
        Evaluator undisturbed(program_, calm);
        undisturbed.inputs_ = inputs_;
        undisturbed.call(step, result);
        return disturb(*step.node, result.number, {.roundings = 1000, .terms = 1e-3});
    }

    std::vector<const Value<Side>*> args;
    args.reserve(step.args.size());
    for (const Slot slot : step.args) {
        args.push_back(&evaluate(slot));
    }
    const bool needs_key =
        function.result != Type::number || (function.costly && Side::is_reference);
    const std::string key = needs_key ? key_of(step) : "";
    const auto run_function = [&] {
        Call<Side> invocation(args, run_, result, key);
        if constexpr (Side::is_reference) {
            mpfr_clear_inexflag();
        }
        invoke(function, invocation);
        Uncertainty uncertainty;
        if constexpr (Side::is_reference) {
            uncertainty = {.inexact = !function.twin.empty() || mpfr_inexflag_p() != 0,
                           .roundings = function.twin.empty() ? 1.0 : 16.0,
                           .terms = invocation.terms,
                           .least = invocation.least_error};
        }
        return std::pair{result.number, uncertainty};
    };

    Uncertainty uncertainty;
    if (function.costly && Side::is_reference) {
        static Memo<std::pair<Number, Uncertainty>> results(100'000);
        std::tie(result.number, uncertainty) = results.get(
            fmt::format("{} {} {}", key, reference::Precision::digits(), run_.integral_digits),
            run_function);
        uncertainty.roundings = 1000;
        uncertainty.least += std::pow(10.0, -static_cast<double>(run_.integral_digits));
    } else {
        uncertainty = run_function().second;
    }
    if (function.result == Type::number) {
        if (!in_range(result.number)) {
            no_value<Side>(function.name, args);
        }
        disturb(*step.node, result.number, uncertainty);
    }
}

template <class Side>
void Evaluator<Side>::disturb(const Node& node, Number& value, const Uncertainty& uncertainty) {
    rounded_ = rounded_ || uncertainty.inexact;
    if constexpr (Side::is_reference) {
        if (run_.disturbance == Run<Side>::Disturbance::none) {
            return;
        }
        Number size = run_.noise;
        if (imitates_double()) {
            const double nearest = Side::to_double(value);
            if (!std::isfinite(nearest)) {
                throw NoValue("too large for a double");
            }
            if (std::abs(nearest) < DBL_MIN && uncertainty.terms == 0) {
                value = 0;
                return;
            }
            // Inside a loop, sparing the values that a double holds would put steps in a function.
            const bool varies = open_loops_ > 0 && !node.free.empty();
            if (value == nearest && !varies && uncertainty.roundings == 1) {
                return;
            }
            size *= uncertainty.roundings;
        } else if (!uncertainty.inexact) {
            return;
        }
        value += (abs(value) + uncertainty.terms) * (size + uncertainty.least) *
                 random_factor(node, run_.seed);
    }
}

template class Evaluator<ImplSide>;
template class Evaluator<ReferenceSide>;

}  // namespace cartaudit
