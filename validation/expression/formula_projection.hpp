#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "expression/node.hpp"

namespace cartaudit {

class Program;

/// A projection typed in a case, with its derivatives worked out.
struct FormulaProjection {
    /// The order of the roots. The second derivatives are missing if a function has none.
    enum Root : std::uint8_t { x, y, x_lon, x_lat, y_lon, y_lat, x_lat_lat, y_lat_lat };

    std::string name;
    std::uint64_t serial = 0;  ///< No other formula has it, so it can name a remembered result.
    NodePtr lon;
    NodePtr lat;
    std::vector<NodePtr> roots;
    /// Variables that stand for the arguments of the projection's node. The last ones are the
    /// parallels, and then the meridians, at which a piecewise formula changes.
    std::vector<NodePtr> inputs;
    std::size_t lat_seams = 0;
    std::size_t lon_seams = 0;
    /// The program's roots go on after `roots` with this many equations, each of which sets a point
    /// or a line apart in a condition, as in if(lat = 0, ...).
    std::size_t special_cases = 0;
    bool symmetric = false;  ///< Its form proves it symmetric about both axes.
    std::shared_ptr<const Program> program;
};

NodePtr make_formula_projection(std::string name, const NodePtr& lon, const NodePtr& lat,
                                const NodePtr& x, const NodePtr& y);

}  // namespace cartaudit
