// The title and the header above the first point.
#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "project/point_line.hpp"
#include "support/error.hpp"

namespace cartaudit {

class Preamble {
public:
    /// It writes what it learns into `format`.
    explicit Preamble(PointFormat& format) : format_(&format) {}

    [[nodiscard]] bool is_over() const { return over_; }

    /// Whether `line` belongs to the title or is the header. Throws InputError if what was taken
    /// for a title turns out to be a bad point.
    bool takes(std::string_view line, const Location& location);

    /// Throws InputError if the input has ended with nothing but a title.
    void finish() const;

private:
    bool read_header(std::string_view line);
    void end();

    PointFormat* format_;
    bool over_ = false;
    std::size_t title_lines_ = 0;
    /// Why the first line of the title is no point.
    std::optional<InputError> fault_;
    /// The same for a line with numbers in it, which is a title only if a header follows.
    std::optional<InputError> doubt_;
};

}  // namespace cartaudit
