// Runs a program on one side. evaluator.cpp has the operations, loops.cpp the forms that bind a
// variable, and formula_twins.cpp the projections.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "evaluation/call.hpp"
#include "evaluation/program.hpp"

namespace cartaudit {

/// The undisturbed run in double.
Run<ImplSide> double_run();

/// Throws InputError if one expression may not take so many operations.
void check_work(std::size_t operations);

template <class Side>
class Evaluator {
public:
    using Number = typename Side::Number;
    using Slot = Program::Slot;

    Evaluator(const Program& program, Run<Side> run);

    /// A variable that the program does not use is passed over.
    void set(const Node* variable, const Number& value);
    void set(const Bindings& bindings);

    /// Throws NoValue, reference::NotConverged, and InputError past a limit on work.
    const Value<Side>& root(std::size_t index = 0);

    [[nodiscard]] const Run<Side>& run() const { return run_; }
    /// The work of the last call of `root`.
    [[nodiscard]] std::size_t operations() const { return operations_; }
    /// Whether any result has been rounded.
    [[nodiscard]] bool rounded() const { return rounded_; }

private:
    template <class>
    friend class Evaluator;

    /// A value's error: a part of its own size, and of `terms`.
    struct Uncertainty {
        bool inexact = true;
        double roundings = 1;  ///< In double, how many units of the last place it may be off by.
        Number terms{};
        Number least{};  ///< A relative error that the method leaves, whatever the rounding.
    };

    void assign(Slot variable, const Number& value);
    const Value<Side>& evaluate(Slot slot);
    const Number& number(Slot slot) { return evaluate(slot).number; }
    void compute(const Program::Step& step, Value<Side>& result);
    void arithmetic(const Program::Step& step, Value<Side>& result);
    void call(const Program::Step& step, Value<Side>& result);
    void disturb(const Node& node, Number& value, const Uncertainty& uncertainty);
    [[nodiscard]] std::string key_of(const Program::Step& step);
    [[nodiscard]] bool imitates_double() const;

    void loop(const Program::Step& step, Value<Side>& result);
    Number locate_minimum(const Program::Step& step, const Number& from, const Number& to);
    void make_projection(const Program::Step& step, Value<Side>& result);

    const Program& program_;
    Run<Side> run_;
    std::vector<Value<Side>> values_;
    std::vector<std::uint8_t> fresh_;
    std::vector<std::optional<Number>> inputs_;
    std::size_t operations_ = 0;
    unsigned open_loops_ = 0;
    bool rounded_ = false;
};

}  // namespace cartaudit
