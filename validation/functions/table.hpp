#pragma once

#include <string>
#include <utility>
#include <vector>

#include "functions/function.hpp"

namespace cartaudit {

/// Collects the built-in functions.
struct FunctionTable {
    std::vector<Function> functions;
    std::string twin;  ///< Of the functions that are added next.

    /// `Body` is a generic lambda with no captures, run for each side. It takes a Call and returns
    /// the result. Its unqualified calls reach each side's function through their arguments' types.
    template <class Body>
    Function& add(const char* signature, const char* summary, Body /*body*/,
                  const std::vector<std::string>& partials = {}) {
        return functions.emplace_back(
            Function{.signature = signature,
                     .summary = summary,
                     .partials = partials,
                     .twin = twin,
                     .on_impl = [](auto& call) { call.give(Body{}(call)); },
                     .on_reference = [](auto& call) { call.give(Body{}(call)); }});
    }
};

void add_mathematics(FunctionTable& table);
void add_geodesy(FunctionTable& table);
void add_projections(FunctionTable& table);
void add_distortion(FunctionTable& table);

}  // namespace cartaudit
