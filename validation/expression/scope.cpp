#include "expression/scope.hpp"

#include <fmt/core.h>

#include <set>
#include <utility>

#include "expression/compiler.hpp"
#include "expression/frame.hpp"
#include "expression/syntax.hpp"
#include "functions/function.hpp"

namespace cartaudit {
namespace {

/// A name, or a name with parameters.
Syntax parse_signature(std::string_view signature, const Location& location) {
    try {
        Syntax syntax = parse_expression(signature);
        std::set<std::string> parameters;
        bool well_formed = syntax.kind == Syntax::Kind::name ||
                           (syntax.kind == Syntax::Kind::call && !syntax.args.empty());
        for (const Syntax& arg : syntax.args) {
            well_formed =
                well_formed && arg.kind == Syntax::Kind::name && parameters.insert(arg.text).second;
        }
        if (well_formed) {
            return syntax;
        }
    } catch (const InputError&) {
        // The message below fits better than the parser's.
    }
    throw InputError(in_quotes(signature) +
                         " cannot be a name; use letters, digits and _, with a "
                         "letter first, or \"f(a, b)\" for a function",
                     location);
}

}  // namespace

void Scope::Frame::add(const std::string& name, Definition definition) {
    const Location location = definition.location;
    if (parse_signature(name, location).text != name) {
        throw InputError(in_quotes(name) + " cannot be a name here; use letters, digits and _",
                         location);
    }
    const bool is_function = !definition.let.parameters.empty();
    if (is_function ? is_builtin(name) : name == "pi" || name == "deg") {
        throw InputError(in_quotes(name) + " is built in; choose another name", location);
    }
    const auto [earlier, added] = definitions.emplace(name, std::move(definition));
    if (!added) {
        const std::string place = earlier->second.location.text();
        throw InputError(fmt::format("{} is already defined{}; rename or remove one",
                                     in_quotes(name), place.empty() ? "" : " at " + place),
                         location);
    }
    compiled.clear();
}

void Scope::Frame::add_let(std::string_view signature, SourceText body) {
    const Syntax syntax = parse_signature(signature, body.location);
    Definition definition{.kind = Definition::Kind::let, .location = body.location};
    for (const Syntax& parameter : syntax.args) {
        definition.let.parameters.push_back(parameter.text);
    }
    definition.let.body = std::move(body);
    add(syntax.text, std::move(definition));
}

bool Scope::Frame::defines(const std::string& name) const {
    return definitions.contains(name) || (parent && parent->defines(name));
}

FramePtr child_of(const FramePtr& parent) {
    return std::make_shared<Scope::Frame>(Scope::Frame{.parent = parent, .folder = parent->folder});
}

Scope::Scope(std::filesystem::path folder)
    : frame_(std::make_shared<Frame>(Frame{.folder = std::move(folder)})) {}

Scope Scope::overriding() const {
    return Scope(child_of(frame_));
}

void Scope::define(std::string_view signature, SourceText body) {
    frame_->add_let(signature, std::move(body));
}

void Scope::define(const std::string& name, ProjectionDefinition projection,
                   const Location& location) {
    frame_->add(name,
                {.kind = Definition::Kind::projection,
                 .location = location,
                 .projection = std::make_shared<ProjectionDefinition>(std::move(projection))});
}

NodePtr Scope::declare(const std::string& name, const Location& location,
                       std::optional<PrintedNumber> printed) {
    NodePtr variable = make_variable(name, std::move(printed));
    assign(name, variable, location);
    return variable;
}

void Scope::assign(const std::string& name, NodePtr node, const Location& location) {
    frame_->add(name, {.location = location, .node = std::move(node)});
}

NodePtr Scope::compile(const SourceText& source, Type type) const {
    try {
        return coerce(Compiler().compile(source, {frame_}), {type}, "the expression", folder());
    } catch (const InputError& error) {
        throw error.at(source.location);
    }
}

std::vector<InputError> Scope::check() const {
    std::vector<InputError> errors;
    std::set<std::string> seen;
    for (const auto& [name, definition] : frame_->definitions) {
        try {
            if (definition.let.parameters.empty()) {
                (void)Compiler().compile({name}, {frame_});
            } else {
                // The types of a function's parameters are known only where it is called.
                (void)parse_expression(definition.let.body.text);
            }
        } catch (const InputError& error) {
            if (const InputError placed = error.at(definition.location);
                seen.insert(placed.what()).second) {
                errors.push_back(placed);
            }
        }
    }
    return errors;
}

bool Scope::defines(const std::string& name) const {
    return frame_->defines(name);
}

const std::filesystem::path& Scope::folder() const {
    return frame_->folder;
}

}  // namespace cartaudit
