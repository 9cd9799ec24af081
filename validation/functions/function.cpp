#include "functions/function.hpp"

#include <algorithm>
#include <map>

#include "functions/table.hpp"

namespace cartaudit {
namespace {

std::vector<Type> parameter_types(const std::string& name) {
    static const std::map<std::string, std::vector<Type>> types{
        {"E", {Type::ellipsoid}},
        {"P", {Type::projection}},
        {"Z", {Type::zone}},
        {"G", {Type::region}},
        {"S", {Type::pairs, Type::region}},
        {"over", {Type::number, Type::region, Type::grid}},
        {"extent", {Type::number, Type::region}},
        {"file", {Type::text}},
        {"name", {Type::text}},
        {"edge", {Type::text}},
        {"scale", {Type::text}}};
    const auto found = types.find(name);
    return found != types.end() ? found->second : std::vector{Type::number};
}

void read_signature(Function& function) {
    const Syntax call = parse_expression(function.signature);
    function.name = call.text;
    for (const Syntax& arg : call.args) {
        const std::string& name = arg.is_equation() ? arg.args[0].text : arg.text;
        function.parameters.push_back(
            {name, parameter_types(name),
             arg.is_equation() ? std::optional(arg.args[1]) : std::nullopt});
    }
    if (function.variadic) {
        function.signature.insert(function.signature.size() - 1, ", ...");
    }
}

}  // namespace

const std::vector<Function>& functions() {
    static const std::vector<Function> all = [] {
        FunctionTable table;
        add_mathematics(table);
        add_geodesy(table);
        add_projections(table);
        add_distortion(table);
        std::ranges::for_each(table.functions, read_signature);
        return table.functions;
    }();
    return all;
}

const std::vector<Form>& forms() {
    static const std::vector<Form> all{
        {"if", "if(condition, then, else)", "The first branch whose condition holds, or the last"},
        {"solve", "solve(left = right, t, start)", "The root in t nearest to start"},
        {"diff", "diff(f, t, at)", "The exact derivative of f by t"},
        {"integral", "integral(f, t, from, to)", "The integral of f"},
        {"sum", "sum(f, i, from, to)", "The sum of f over whole i"},
        {"minimum", "minimum(f, t, from, to)", "The least value of f that a search finds"},
        {"maximum", "maximum(f, t, from, to)", "The greatest value of f that a search finds"},
        {"argmin", "argmin(f, t, from, to)", "Where f is least"},
        {"argmax", "argmax(f, t, from, to)", "Where f is greatest"},
        {"proj", "proj(\"+proj=NAME\", parameter = value, ...)",
         "A projection with computed parameters"}};
    return all;
}

const Function* find_function(std::string_view name) {
    const auto found = std::ranges::find(functions(), name, &Function::name);
    return found != functions().end() ? &*found : nullptr;
}

const Form* find_form(std::string_view name) {
    const auto found = std::ranges::find(forms(), name, &Form::name);
    return found != forms().end() ? &*found : nullptr;
}

bool is_builtin(std::string_view name) {
    return find_function(name) != nullptr || find_form(name) != nullptr;
}

std::vector<std::string> builtin_names() {
    std::vector<std::string> names;
    for (const Function& function : functions()) {
        names.push_back(function.name);
    }
    for (const Form& form : forms()) {
        names.emplace_back(form.name);
    }
    return names;
}

}  // namespace cartaudit
