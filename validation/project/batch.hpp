// Some lines of the input of `project`, and their answers.
#pragma once

#include <array>
#include <cstddef>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

#include "catalogue/twins.hpp"
#include "project/point_line.hpp"
#include "project/project.hpp"

namespace cartaudit {

class Batch {
public:
    struct Fault {
        std::size_t line;  ///< Counted from 0 in this batch.
        std::string message;
        ExitStatus status;
    };

    /// Reads and answers `text`, in place of what it held. With `options.digits` it sets the
    /// reference's precision, so it must then run alone.
    void answer(std::string_view text, const PointFormat& format, const Twins& twins,
                const ProjectOptions& options);

    [[nodiscard]] const std::string& output() const { return output_; }
    [[nodiscard]] const std::vector<Fault>& faults() const { return faults_; }
    [[nodiscard]] std::size_t line_count() const { return lines_.size(); }

private:
    struct Line {
        LineKind kind;
        std::string_view rest;
    };

    void read(std::string_view text, const PointFormat& format, bool exactly);
    Line read_in_full(std::string_view bytes, const PointFormat& format, bool exactly);
    void answer_in_double(const impl::Projection& projection, const ProjectOptions& options);
    void answer_in_reference(const Twins& twins, const ProjectOptions& options);
    /// `write_point(index, line)` appends the values of a point, each with a space after it.
    template <class WritePoint>
    void write(const ProjectOptions& options, WritePoint write_point);

    std::vector<Line> lines_;
    std::deque<std::string> decoded_;  ///< With `scratch_`, each `rest` that is not in the input.
    std::string scratch_;
    std::vector<std::array<double, 2>> points_;
    std::vector<std::array<PrintedNumber, 2>> exact_points_;
    std::vector<Fault> faults_;
    std::string output_;
};

}  // namespace cartaudit
