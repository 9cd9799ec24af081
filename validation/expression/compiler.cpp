#include "expression/compiler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "expression/formula_projection.hpp"
#include "functions/function.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

NodePtr compare(const std::string& sign, const NodePtr& left, const NodePtr& right) {
    if (sign == "=" || sign == "!=") {
        return make_node(sign == "=" ? Op::equal : Op::not_equal, {left, right}, Type::condition);
    }
    const Op op = sign.size() == 1 ? Op::less : Op::less_equal;
    return sign.front() == '<' ? make_node(op, {left, right}, Type::condition)
                               : make_node(op, {right, left}, Type::condition);
}

}  // namespace

std::vector<std::string> defined_names(const FramePtr& frame, bool functions) {
    std::vector<std::string> names;
    for (const Scope::Frame* outer = frame.get(); outer != nullptr; outer = outer->parent.get()) {
        for (const auto& [name, definition] : outer->definitions) {
            if (definition.let.parameters.empty() != functions) {
                names.push_back(name);
            }
        }
    }
    return names;
}

NodePtr Compiler::compile(const SourceText& source, const Environment& environment) {
    try {
        const std::size_t first = source.text.find_first_not_of(" \t\r\n");
        if (first != std::string::npos && source.text.compare(first, 1, "+") == 0 &&
            source.text.find("+proj=") != std::string::npos) {
            return coerce(make_text(source.text), {Type::projection}, "", {});
        }
        return compile(parse_expression(source.text), environment);
    } catch (const InputError& error) {
        throw error.at(source.location);
    }
}

NodePtr Compiler::compile(const Syntax& syntax, const Environment& environment) {
    if (++depth_ > limits::definition_nesting || ++steps_ > limits::expanded_operations) {
        throw InputError(fmt::format(
            "with its definitions written out, the expression nests more than {} deep or has more "
            "than {} parts; simplify it",
            limits::definition_nesting, limits::expanded_operations));
    }
    NodePtr node;
    switch (syntax.kind) {
        case Syntax::Kind::number:
            node = make_literal(syntax.value);
            break;
        case Syntax::Kind::text:
            node = make_text(syntax.text);
            break;
        case Syntax::Kind::name:
            node = compile_name(syntax.text, environment);
            break;
        case Syntax::Kind::call:
            node = compile_call(syntax, environment);
            break;
        case Syntax::Kind::negate:
            node = make_node(Op::negate, {compile_number(syntax.args[0], environment)});
            break;
        case Syntax::Kind::power:
            node = make_node(Op::power, {compile_number(syntax.args[0], environment),
                                         compile_number(syntax.args[1], environment)});
            break;
        case Syntax::Kind::chain:
            node = compile_chain(syntax, environment);
            break;
    }
    --depth_;
    return node;
}

NodePtr Compiler::compile_number(const Syntax& syntax, const Environment& environment) {
    return coerce(compile(syntax, environment), {Type::number},
                  syntax.text.empty() ? "an operand" : in_quotes(syntax.text), {});
}

NodePtr Compiler::compile_chain(const Syntax& syntax, const Environment& environment) {
    static const std::map<std::string, Op> operators{{"+", Op::add},      {"-", Op::subtract},
                                                     {"*", Op::multiply}, {"/", Op::divide},
                                                     {"and", Op::both},   {"or", Op::either}};
    const bool is_logical = syntax.operators[0] == "and" || syntax.operators[0] == "or";
    const auto operand = [&](std::size_t i) {
        return is_logical ? coerce(compile(syntax.args[i], environment), {Type::condition},
                                   "each side of 'and' and 'or'", {})
                          : compile_number(syntax.args[i], environment);
    };

    NodePtr previous = operand(0);
    NodePtr result = previous;
    for (std::size_t i = 0; i < syntax.operators.size(); ++i) {
        const NodePtr next = operand(i + 1);
        if (const auto op = operators.find(syntax.operators[i]); op != operators.end()) {
            result = make_node(op->second, {result, next}, next->type);
        } else {
            const NodePtr link = compare(syntax.operators[i], previous, next);
            result = i == 0 ? link : make_node(Op::both, {result, link}, Type::condition);
        }
        previous = next;
    }
    return result;
}

Compiler::Found Compiler::find(const std::string& name, const FramePtr& frame) const {
    FramePtr seen_from = frame;
    auto cycle = expanding_.end();
    for (const Scope::Frame* outer = frame.get(); outer != nullptr; outer = outer->parent.get()) {
        if (const auto entry = outer->definitions.find(name); entry != outer->definitions.end()) {
            // A definition that uses its own name means the one that it replaces.
            cycle = std::ranges::find(expanding_, std::pair{name, &std::as_const(entry->second)});
            if (cycle == expanding_.end()) {
                return {&entry->second, seen_from};
            }
        }
        if (outer->is_private) {
            seen_from = outer->parent;
        }
    }
    if (cycle != expanding_.end()) {
        std::string path;
        std::for_each(cycle, expanding_.end(),
                      [&](const auto& step) { path += step.first + " -> "; });
        throw InputError(fmt::format("these definitions form a cycle: {}{}; define one of them "
                                     "without the others, or use solve()",
                                     path, name),
                         cycle->second->location);
    }
    return {};
}

NodePtr Compiler::compile_name(const std::string& name, const Environment& environment) {
    if (const auto local = environment.locals.find(name); local != environment.locals.end()) {
        return local->second;
    }
    const Found found = find(name, environment.frame);
    if (found.definition != nullptr && found.definition->let.parameters.empty()) {
        if (found.definition->node) {
            return found.definition->node;
        }
        auto& compiled = found.seen_from->compiled;
        if (!compiled.contains(found.definition)) {
            compiled.emplace(found.definition, expand(name, found, {}));
        }
        return compiled.at(found.definition);
    }
    if (name == "pi" || name == "π" || name == "deg") {
        return make_literal({.decimal = name == "deg" ? "1" : "180", .degrees = true});
    }
    std::vector<std::string> names = defined_names(environment.frame, false);
    names.insert(names.end(), {"pi", "deg"});
    for (const auto& local : environment.locals) {
        names.push_back(local.first);
    }
    std::string mend = did_you_mean(name, names);
    if (found.definition != nullptr || (mend.empty() && name.size() > 1 && is_builtin(name))) {
        mend = fmt::format("; it is a function, so write {}(...)", name);
    } else if (mend.empty()) {
        mend = "; define it under [let] or [coefficients], or put it in quotes if it is text";
    }
    throw InputError("unknown name " + in_quotes(name) + mend);
}

NodePtr Compiler::expand(const std::string& name, const Found& found,
                         std::map<std::string, NodePtr> locals) {
    const Definition& definition = *found.definition;
    const Environment inside{found.seen_from, std::move(locals)};
    expanding_.emplace_back(name, &definition);
    NodePtr node;
    try {
        if (definition.kind == Definition::Kind::projection) {
            node = compile_projection(name, found);
        } else if (definition.kind == Definition::Kind::equation) {
            node = compile_solve(parse_expression(definition.let.body.text), name,
                                 compile_name("lat", inside), inside);
        } else {
            node = compile(definition.let.body, inside);
        }
    } catch (const InputError& error) {
        throw error.at(definition.location);
    }
    expanding_.pop_back();
    return node;
}

NodePtr Compiler::compile_projection(const std::string& name, const Found& found) {
    const ProjectionDefinition& projection = *found.definition->projection;
    const Environment inside{child_of(found.seen_from)};
    Scope::Frame& frame = *inside.frame;
    frame.is_private = true;
    const NodePtr lon = make_variable("lon");
    const NodePtr lat = make_variable("lat");
    frame.add("lon", {.location = found.definition->location, .node = lon});
    frame.add("lat", {.location = found.definition->location, .node = lat});
    for (const auto& [signature, body] : projection.lets) {
        frame.add_let(signature, body);
    }
    for (const auto& [unknown, equation] : projection.equations) {
        frame.add(unknown, {.kind = Definition::Kind::equation,
                            .location = equation.location,
                            .let = {.body = equation}});
    }
    // Unknowns come first: an equation may use a definition that uses its unknown.
    for (const auto& equation : projection.equations) {
        compile_name(equation.first, inside);
    }
    const NodePtr x = coerce(compile(projection.x, inside), {Type::number}, "x", {});
    const NodePtr y = coerce(compile(projection.y, inside), {Type::number}, "y", {});
    return make_formula_projection(name, lon, lat, x, y);
}

Compiler::Environment Compiler::binding(const NodePtr& variable, const Environment& environment) {
    Environment inside = environment;
    const std::string& name = variable->text;
    if (!inside.locals.contains(name) && inside.frame->defines(name)) {
        inside.frame = child_of(inside.frame);
        inside.frame->add(name, {.node = variable});
    } else {
        inside.locals[name] = variable;
    }
    return inside;
}

}  // namespace cartaudit
