#include "diagnosis/probe.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "audit/digits.hpp"
#include "expression/formula_projection.hpp"
#include "functions/function.hpp"
#include "support/error.hpp"

namespace cartaudit::diagnosis {
namespace {

double number_or_nan(ImplEvaluator& evaluator) {
    try {
        return evaluator.number();
    } catch (const NoValue&) {
        return NAN;
    } catch (const InputError&) {
        return NAN;  // A supposed slip took a parameter out of range, or the work past its limit.
    }
}

/// What a node's hash leaves out is added to it.
std::string structure_of(const NodePtr& part) {
    std::string key = std::to_string(part->hash);
    for (const Node* variable : part->free) {
        key += fmt::format(" {}", fmt::ptr(variable));
    }
    for_each_node(part, [&](const NodePtr& node) {
        if (node->type == Type::projection) {
            key += fmt::format(" {} {}", node->formula ? node->formula->serial : 0,
                               fmt::join(node->parameters, ","));
        }
    });
    return key;
}

}  // namespace

struct SlowPart {
    explicit SlowPart(const NodePtr& part) : root(part), evaluator(Expression(part)) {}

    double value(const Inputs& values) {
        std::vector<double> key;
        for (const Node* variable : root->free) {
            const auto given = std::ranges::find(values, variable, &Inputs::value_type::first);
            if (given == values.end() || !std::isfinite(given->second)) {
                return NAN;
            }
            key.push_back(given->second);
            evaluator.set(variable, given->second);
        }
        const auto [entry, is_new] = known.try_emplace(std::move(key));
        if (is_new) {
            entry->second = number_or_nan(evaluator);
        }
        return entry->second;
    }

    NodePtr root;
    ImplEvaluator evaluator;
    std::map<std::vector<double>, double> known;
};

Setting Setting::of(const Node* coefficient, const PrintedNumber& number) {
    return {coefficient, Exact::from(number).to_double(), half_unit_of(number)};
}

bool is_slow_part(const NodePtr& node) {
    if (node->first_body() != 0) {
        return node->op != Op::solve || node->costly || node->loops > 1;
    }
    if (node->function == nullptr || node->type != Type::number) {
        return false;
    }
    bool slow = node->function->costly;
    if (!node->args.empty() && node->args[0]->type == Type::projection) {
        for_each_node(node->args[0], [&](const NodePtr& inner) {
            slow = slow || (inner->first_body() != 0 && inner->op != Op::solve);
        });
    }
    return slow;
}

Probe::Probe(const NodePtr& root, SlowParts& shared) {
    for (const Node* variable : root->free) {
        if (variable->printed) {
            printed_.push_back(Setting::of(variable, *variable->printed));
        }
    }
    std::ranges::sort(printed_, {}, [](const Setting& s) { return s.coefficient->text; });

    const NodePtr outer = rewrite(root, [&](const NodePtr& node) -> NodePtr {
        if (!is_slow_part(node)) {
            return node->op == Op::solve ? node : nullptr;
        }
        std::shared_ptr<SlowPart>& part = shared[structure_of(node)];
        if (!part) {
            part = std::make_shared<SlowPart>(node);
        }
        return parts_.emplace_back(make_variable("part"), part).first;
    });
    outer_ = std::make_unique<ImplEvaluator>(Expression(outer));
}

Inputs Probe::all_values(const Inputs& inputs, const Setting& change) const {
    Inputs values;
    values.reserve(printed_.size() + inputs.size());
    for (const Setting& printed : printed_) {
        values.emplace_back(printed.coefficient,
                            (printed.coefficient == change.coefficient ? change : printed).value);
    }
    values.insert(values.end(), inputs.begin(), inputs.end());
    return values;
}

double Probe::evaluate(const Inputs& values) {
    for (const auto& [variable, value] : values) {
        outer_->set(variable, value);
    }
    for (const auto& [stand_in, part] : parts_) {
        outer_->set(stand_in.get(), part->value(values));
    }
    return number_or_nan(*outer_);
}

double Probe::value(const Inputs& inputs, const Setting& change) {
    return evaluate(all_values(inputs, change));
}

double Probe::spread(const Inputs& inputs, const Setting& change) {
    Inputs values = all_values(inputs, change);
    const double centre = evaluate(values);
    double total = 0;
    for (std::size_t i = 0; i < printed_.size(); ++i) {
        const Setting& own = printed_[i].coefficient == change.coefficient ? change : printed_[i];
        values[i].second = own.value + own.half_place;
        const double step = std::abs(evaluate(values) - centre);
        total += std::isnan(step) ? 0 : step;
        values[i].second = own.value;
    }
    return total;
}

bool Probe::is_slow_in(const Node* coefficient) const {
    return std::ranges::any_of(
        parts_, [&](const auto& part) { return part.second->root->depends_on(coefficient); });
}

}  // namespace cartaudit::diagnosis
