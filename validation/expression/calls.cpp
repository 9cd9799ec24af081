// Calls: of a case's functions, of built-in ones, and of the forms that bind a variable.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "cartaudit/impl/geodesy/ellipsoid.hpp"
#include "catalogue/proj_string.hpp"
#include "expression/compiler.hpp"
#include "expression/derivative.hpp"
#include "functions/function.hpp"

namespace cartaudit {
namespace {

NodePtr builtin_projection(const std::string& text, std::vector<std::string> parameters = {},
                           std::vector<NodePtr> values = {}) {
    auto parsed = std::make_shared<const ProjString>(parse_proj_string(text));
    for (const std::string& parameter : parameters) {
        (void)find_parameter(*parsed, parameter);
    }
    return make_node({.op = Op::builtin_projection,
                      .type = Type::projection,
                      .args = std::move(values),
                      .proj_string = std::move(parsed),
                      .parameters = std::move(parameters)});
}

NodePtr named_ellipsoid(const NodePtr& name) {
    if (!impl::Ellipsoid::named(name->text)) {
        const std::vector<std::string_view> known = impl::Ellipsoid::names();
        const std::string near = did_you_mean(name->text, {known.begin(), known.end()});
        throw InputError("unknown ellipsoid " + in_quotes(name->text) +
                         (near.empty() ? "; 'cartaudit list ellipsoids' names them" : near));
    }
    return make_call("named_ellipsoid", {name});
}

NodePtr named_region(const std::string& name, const std::filesystem::path& folder) {
    if (name == "globe") {
        return Scope().compile({"box(-180deg, 180deg, -90deg, 90deg)"}, Type::region);
    }
    if (name == "land") {
        return Scope().compile({"land()"}, Type::region);
    }
    if (!name.ends_with("json")) {
        throw InputError("unknown region " + in_quotes(name) +
                         "; use \"globe\", \"land\", box(...) or geojson(\"FILE\")");
    }
    return make_call("geojson", {make_text((folder / name).string())});
}

void require_arguments(const Syntax& call, bool right, std::string_view signature) {
    if (!right) {
        throw InputError(fmt::format("{}() cannot take these {} argument{}; write {}", call.text,
                                     call.args.size(), call.args.size() == 1 ? "" : "s",
                                     signature));
    }
}

}  // namespace

NodePtr coerce(const NodePtr& node, const std::vector<Type>& types, std::string_view what,
               const std::filesystem::path& folder) {
    const auto accepts = [&](Type type) { return std::ranges::count(types, type) > 0; };
    if (accepts(node->type)) {
        return node;
    }
    if (node->type == Type::text && accepts(Type::projection)) {
        return builtin_projection(node->text);
    }
    if (node->type == Type::text && accepts(Type::ellipsoid)) {
        return named_ellipsoid(node);
    }
    if (node->type == Type::text && accepts(Type::region)) {
        return named_region(node->text, folder);
    }
    if (node->type == Type::region && accepts(Type::pairs)) {
        Scope scope;
        scope.assign("G", node, {});
        return scope.compile({"pairs(G)"}, Type::pairs);
    }
    std::vector<std::string_view> wanted;
    wanted.reserve(types.size());
    for (const Type type : types) {
        wanted.push_back(describe(type));
    }
    throw InputError(fmt::format("{} must be {}, but is {}", what, fmt::join(wanted, " or "),
                                 describe(node->type)));
}

NodePtr Compiler::compile_call(const Syntax& call, const Environment& environment) {
    if (find_function(call.text) != nullptr) {
        return compile_builtin(call, environment);
    }
    if (call.text == "if") {
        return compile_if(call, environment);
    }
    if (call.text == "proj") {
        return compile_proj(call, environment);
    }
    if (is_builtin(call.text)) {
        return compile_binder(call, environment);
    }

    const Found found = find(call.text, environment.frame);
    if (found.definition == nullptr || found.definition->let.parameters.empty()) {
        std::vector<std::string> names = defined_names(environment.frame, true);
        std::ranges::copy(builtin_names(), std::back_inserter(names));
        std::string mend = did_you_mean(call.text, names);
        if (found.definition != nullptr || environment.locals.contains(call.text)) {
            mend = "; write '*' to multiply by it";
        }
        throw InputError("unknown function " + in_quotes(call.text) +
                         (mend.empty() ? "; 'cartaudit list functions' names them" : mend));
    }
    const std::vector<std::string>& parameters = found.definition->let.parameters;
    require_arguments(call, call.args.size() == parameters.size(),
                      fmt::format("{}({})", call.text, fmt::join(parameters, ", ")));
    std::map<std::string, NodePtr> arguments;
    for (std::size_t i = 0; i < parameters.size(); ++i) {
        arguments[parameters[i]] = compile(call.args[i], environment);
    }
    return expand(call.text, found, std::move(arguments));
}

NodePtr Compiler::compile_builtin(const Syntax& call, const Environment& environment) {
    const Function& function = *find_function(call.text);
    const std::vector<Function::Parameter>& parameters = function.parameters;
    const bool enough =
        call.args.size() >= parameters.size() || parameters[call.args.size()].fallback;
    require_arguments(call, enough && (function.variadic || call.args.size() <= parameters.size()),
                      function.signature);

    std::vector<NodePtr> args;
    const std::filesystem::path& folder = environment.frame->folder;
    for (std::size_t i = 0; i < std::max(call.args.size(), parameters.size()); ++i) {
        const Function::Parameter& parameter = parameters[std::min(i, parameters.size() - 1)];
        const Syntax& syntax = i < call.args.size() ? call.args[i] : *parameter.fallback;
        const NodePtr arg =
            coerce(compile(syntax, environment), parameter.types,
                   fmt::format("argument {} of {}", i + 1, function.signature), folder);
        args.push_back(parameter.name == "file" ? make_text((folder / arg->text).string()) : arg);
    }
    // min and max take any number of arguments, two at a time, so that they have derivatives.
    while (function.variadic && function.result == Type::number && args.size() > 2) {
        const NodePtr last = args.back();
        args.pop_back();
        args.back() = make_call(call.text, {args.back(), last});
    }
    return call.text == "named_ellipsoid" ? named_ellipsoid(args[0])
                                          : make_call(call.text, std::move(args));
}

NodePtr Compiler::compile_if(const Syntax& call, const Environment& environment) {
    require_arguments(call, call.args.size() >= 3 && call.args.size() % 2 == 1,
                      "if(condition, then, else)");
    NodePtr result = compile_number(call.args.back(), environment);
    for (std::size_t i = call.args.size() - 1; i > 0; i -= 2) {
        const NodePtr condition = coerce(compile(call.args[i - 2], environment), {Type::condition},
                                         "the test in if()", {});
        result = make_node(Op::choose,
                           {condition, compile_number(call.args[i - 1], environment), result});
    }
    return result;
}

NodePtr Compiler::compile_proj(const Syntax& call, const Environment& environment) {
    constexpr std::string_view signature = "proj(\"+proj=NAME\", parameter = value, ...)";
    require_arguments(call, !call.args.empty(), signature);
    const NodePtr base = compile(call.args[0], environment);
    require_arguments(call, base->op == Op::text || base->op == Op::builtin_projection, signature);
    std::vector<std::string> names = base->parameters;
    std::vector<NodePtr> values = base->args;
    for (std::size_t i = 1; i < call.args.size(); ++i) {
        const Syntax& arg = call.args[i];
        require_arguments(call, arg.is_equation() && arg.args[0].kind == Syntax::Kind::name,
                          signature);
        if (std::ranges::count(names, arg.args[0].text) > 0) {
            throw InputError(in_quotes(arg.args[0].text) + " is given twice in proj(); remove one");
        }
        names.push_back(arg.args[0].text);
        values.push_back(compile_number(arg.args[1], environment));
    }
    return builtin_projection(base->proj_string ? base->proj_string->text : base->text,
                              std::move(names), std::move(values));
}

NodePtr Compiler::compile_solve(const Syntax& equation, const std::string& name,
                                const NodePtr& start, const Environment& environment) {
    const NodePtr unknown = make_variable(name);
    const NodePtr sides = compile(equation, binding(unknown, environment));
    if (sides->op != Op::equal || !sides->depends_on(unknown.get())) {
        throw InputError(fmt::format("the equation for {0} must read 'left = right', and hold {0}",
                                     in_quotes(name)));
    }
    const NodePtr residual = make_node(Op::subtract, sides->args);
    return make_node(Op::solve, {unknown, start, residual, derivative(residual, unknown)});
}

NodePtr Compiler::compile_binder(const Syntax& call, const Environment& environment) {
    const std::string& form = call.text;
    const std::size_t count = call.args.size();
    const bool right_count =
        form == "diff" ? count == 2 || count == 3 : count == (form == "solve" ? 3U : 4U);
    require_arguments(call, right_count && call.args[1].kind == Syntax::Kind::name,
                      find_form(form)->signature);
    const std::string& name = call.args[1].text;
    const NodePtr third =
        compile_number(call.args[std::min<std::size_t>(2, count - 1)], environment);
    if (form == "solve") {
        return compile_solve(call.args[0], name, third, environment);
    }

    const NodePtr variable = make_variable(name);
    const NodePtr body = compile_number(call.args[0], binding(variable, environment));
    if (form == "diff") {
        return substitute(derivative(body, variable), variable.get(), third);
    }
    const NodePtr fourth = compile_number(call.args[3], environment);
    if (form == "integral" || form == "sum") {
        return make_node(form == "sum" ? Op::sum : Op::integral, {variable, third, fourth, body});
    }
    const bool greatest = form == "maximum" || form == "argmax";
    const NodePtr place = make_node(
        Op::argmin, {variable, third, fourth, greatest ? make_node(Op::negate, {body}) : body});
    return form.starts_with("arg") ? place : substitute(body, variable.get(), place);
}

}  // namespace cartaudit
