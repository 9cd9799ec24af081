// The inside of a Scope, shared by the scope and its compiler.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <string>
#include <unordered_map>

#include "expression/scope.hpp"

namespace cartaudit {

struct Definition {
    enum class Kind : std::uint8_t { node, let, equation, projection };

    Kind kind = Kind::node;
    Location location;
    NodePtr node;
    LetDefinition let;  ///< Also an equation's text.
    std::shared_ptr<const ProjectionDefinition> projection;
};

struct Scope::Frame {
    std::shared_ptr<Frame> parent;
    /// A projection's own names, which the definitions outside it do not see.
    bool is_private = false;
    std::filesystem::path folder;
    std::map<std::string, Definition> definitions;
    /// What each definition, of this frame or an outer one, means as seen from this frame.
    std::unordered_map<const Definition*, NodePtr> compiled;

    /// Both throw InputError for a bad, reserved or repeated name.
    void add(const std::string& name, Definition definition);
    void add_let(std::string_view signature, SourceText body);
    /// Whether this frame or an outer one has `name`.
    [[nodiscard]] bool defines(const std::string& name) const;
};

using FramePtr = std::shared_ptr<Scope::Frame>;

FramePtr child_of(const FramePtr& parent);

}  // namespace cartaudit
