// Turns syntax into nodes: compiler.cpp resolves names, and calls.cpp builds calls.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "expression/frame.hpp"
#include "expression/syntax.hpp"

namespace cartaudit {

/// Compiles one expression, with the definitions that it uses.
class Compiler {
public:
    struct Environment {
        FramePtr frame;
        std::map<std::string, NodePtr> locals;  ///< Parameters and bound variables.
    };

    NodePtr compile(const SourceText& source, const Environment& environment);

private:
    struct Found {
        const Definition* definition = nullptr;
        FramePtr seen_from;
    };

    NodePtr compile(const Syntax& syntax, const Environment& environment);
    NodePtr compile_number(const Syntax& syntax, const Environment& environment);
    NodePtr compile_chain(const Syntax& syntax, const Environment& environment);
    NodePtr compile_name(const std::string& name, const Environment& environment);
    [[nodiscard]] Found find(const std::string& name, const FramePtr& frame) const;
    NodePtr expand(const std::string& name, const Found& found,
                   std::map<std::string, NodePtr> locals);
    NodePtr compile_projection(const std::string& name, const Found& found);

    NodePtr compile_call(const Syntax& call, const Environment& environment);
    NodePtr compile_builtin(const Syntax& call, const Environment& environment);
    NodePtr compile_if(const Syntax& call, const Environment& environment);
    NodePtr compile_proj(const Syntax& call, const Environment& environment);
    NodePtr compile_binder(const Syntax& call, const Environment& environment);
    NodePtr compile_solve(const Syntax& equation, const std::string& name, const NodePtr& start,
                          const Environment& environment);

    /// `environment`, with `variable` in place of anything of its name.
    static Environment binding(const NodePtr& variable, const Environment& environment);

    std::vector<std::pair<std::string, const Definition*>> expanding_;
    std::size_t depth_ = 0;
    std::size_t steps_ = 0;
};

/// `node` as one of `types`, or an InputError about `what`.
NodePtr coerce(const NodePtr& node, const std::vector<Type>& types, std::string_view what,
               const std::filesystem::path& folder);

/// Every name that the frames from `frame` outwards define: functions, or the rest.
std::vector<std::string> defined_names(const FramePtr& frame, bool functions);

}  // namespace cartaudit
