// Names and their meanings: a case's definitions, and the compiler that resolves them.
#pragma once

#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "expression/node.hpp"
#include "support/error.hpp"

namespace cartaudit {

/// An expression as typed, and where.
struct SourceText {
    std::string text;
    Location location;
};

/// `name = text`, or `name(parameters) = text`.
struct LetDefinition {
    std::vector<std::string> parameters;
    SourceText body;
};

struct ProjectionDefinition {
    std::string title;
    SourceText x;
    SourceText y;
    std::map<std::string, SourceText> lets;  ///< By "name" or "name(parameters)".
    std::map<std::string, SourceText> equations;
};

/// Copies share their definitions. Compiling remembers results, so it is for one thread at a time.
class Scope {
public:
    /// Files that expressions name are found from `folder`.
    explicit Scope(std::filesystem::path folder = {});

    /// A scope whose definitions replace this one's, also where this one's refer to each other.
    [[nodiscard]] Scope overriding() const;

    /// `signature` is "name" or "name(a, b)". Each throws InputError for a bad or repeated name.
    void define(std::string_view signature, SourceText body);
    void define(const std::string& name, ProjectionDefinition projection, const Location& location);
    /// Defines a variable, and returns it for binding. With `printed` it is a coefficient.
    NodePtr declare(const std::string& name, const Location& location,
                    std::optional<PrintedNumber> printed = std::nullopt);
    /// Gives `name` to something already compiled.
    void assign(const std::string& name, NodePtr node, const Location& location);

    /// Text stands for a projection, an ellipsoid or a region where `type` asks for one.
    /// Throws InputError, at the place of the definition that is at fault.
    [[nodiscard]] NodePtr compile(const SourceText& source, Type type = Type::number) const;
    /// Compiles every definition of this scope, and returns the distinct errors.
    [[nodiscard]] std::vector<InputError> check() const;

    [[nodiscard]] bool defines(const std::string& name) const;
    [[nodiscard]] const std::filesystem::path& folder() const;

    struct Frame;

private:
    explicit Scope(std::shared_ptr<Frame> frame) : frame_(std::move(frame)) {}
    std::shared_ptr<Frame> frame_;
};

}  // namespace cartaudit
