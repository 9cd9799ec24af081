#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <memory>

#include "cli/command.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

namespace cartaudit {
namespace {

constexpr std::string_view starter = R"case(# My paper

Write the paper's mathematics here, in Markdown with $...$ for formulas. Each `toml` block is read
by cartaudit, and the report shows its results where it stands. Replace the example with your own.

```toml
[source]
id = "@ID@"
title = "My paper"

[coefficients]            # inputs as printed: each stands for its rounding interval
A = "0.9003"

[let]                     # exact definitions, in any order
limit = "85deg"

[projection.mine]         # lon and lat are in radians; the sphere is the unit one
solve = { t = "2*t + sin(2*t) = pi*sin(lat)" }    # optional: the root nearest lat
x = "A * lon * cos(t)"
y = "sqrt(2) * sin(t)"
```

The example is Mollweide's projection, with $A = 2\sqrt{2}/\pi$ rounded to four places.

```toml
[[claim]]                 # a number
id = "pole"
where = "Section 2"
printed = "1.41421"       # always a string: its digits are the evidence
value = "y(mine, 0, 90deg)"

[[claim]]                 # a property
id = "equal-area"
property = "equal-area"
projection = "mine"
expect = "rounded-inputs" # the pinned verdict, "confirmed" if left out

[[claim]]                 # a formula, over a domain
id = "outline"
formula = "(x(mine, 180deg, lat)/(A*pi))^2 + y(mine, 180deg, lat)^2/2 = 1"
domain = { lat = ["-limit", "limit"] }

[[table]]                 # each cell of a checked column is a claim
id = "table-1"
check = { y = "y(mine, 0, lat*deg)" }
key = "lat"
data = """
lat, y
30, 0.57130
60, 1.07818
"""

[[figure]]                # drawn by: cartaudit audit FILE --report DIR
id = "map"
map = "mine"
tissot = true
caption = "The projection, with Tissot's ellipses."
alt = "An elliptical map of the world."
```
)case";

int run_new(const std::filesystem::path& path) {
    std::string id = path.stem().string();
    std::ranges::replace_if(
        id, [](unsigned char c) { return std::isalnum(c) == 0 && c != '_'; }, '-');
    std::string text(starter);
    text.replace(text.find("@ID@"), 4, id.empty() ? "mine" : id);
    if (path.empty()) {
        fmt::print("{}", text);
        return exit_ok;
    }
    if (path.extension() == ".toml") {
        throw InputError("the starting case is Markdown; end its name in .md", {path.string()});
    }
    if (std::filesystem::exists(std::filesystem::symlink_status(path))) {
        throw InputError("this file exists, and is left as it is; choose another name",
                         {path.string()});
    }
    write_atomically(path, text);
    fmt::print(stderr, "Wrote {0}. Edit it, then run: cartaudit audit {0}\n", path.string());
    return exit_ok;
}

void declare_new(Command& program) {
    const auto path = std::make_shared<std::string>();
    program.subcommand("new", "Write a commented case to start from", {"cartaudit new mine.md"})
        .option("FILE", *path, "The file to make (default: standard output)")
        .action([path] { return run_new(*path); });
}

const CommandRegistration new_command(45, declare_new);

}  // namespace
}  // namespace cartaudit
