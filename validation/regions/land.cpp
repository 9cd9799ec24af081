#include "regions/land.hpp"

#include <fmt/format.h>

#include <filesystem>
#include <sstream>
#include <string>
#include <utility>

#include "support/error.hpp"
#include "support/files.hpp"
#include "text/decode.hpp"

namespace cartaudit::regions {
namespace {

struct LandGrid {
    double steps = 0;
    double south = 0;
    double north = 0;
};

/// The ring on the rest of `line`, or an empty one if the line is damaged.
Ring read_coast(std::istream& line, const LandGrid& grid) {
    Ring ring;
    double x = 0;
    double y = 0;
    for (int dx = 0, dy = 0; line >> dx;) {
        if (!(line >> dy)) {
            return {};
        }
        x += dx;
        y += dy;
        if (x < 0 || x > grid.steps || y < 0 || y > grid.steps) {
            return {};
        }
        ring.push_back(
            {360 * x / grid.steps - 180, grid.south + (grid.north - grid.south) * y / grid.steps});
    }
    if (!line.eof() || ring.size() < 3 || grid.steps <= 0) {
        return {};
    }
    ring.push_back(ring.front());
    return ring;
}

}  // namespace

Land read_land(std::string_view scale) {
    const std::filesystem::path path =
        bundled("cases") / "data" / fmt::format("land-{}.txt", scale);
    std::istringstream text(read_text(path).utf8);
    Land land;
    LandGrid grid;
    Location location{path.string()};
    for (std::string content; std::getline(text, content);) {
        ++location.line;
        std::istringstream line(content);
        std::string kind;
        line >> kind;
        if (kind == "#" || (kind == "grid" && line >> grid.steps >> grid.south >> grid.north)) {
            continue;
        }
        Ring ring = read_coast(line, grid);
        if (kind == "land") {
            land.polygons.emplace_back();
        }
        const bool measured = (kind == "land" || kind == "hole") && !land.polygons.empty();
        if (ring.empty() || (!measured && kind != "antarctic")) {
            throw InputError("the bundled land is damaged; install cartaudit again", location);
        }
        (measured ? land.polygons.back().rings : land.antarctic).push_back(std::move(ring));
    }
    return land;
}

}  // namespace cartaudit::regions
