#include "project/project.hpp"

#include <fmt/core.h>
#include <tbb/parallel_for.h>

#include <algorithm>
#include <cstdio>
#include <string_view>
#include <vector>

#include "project/batch.hpp"
#include "project/line_stream.hpp"
#include "project/preamble.hpp"
#include "text/decode.hpp"

namespace cartaudit {
namespace {

constexpr std::size_t most_messages = 20;

/// Runs of whole lines, each small enough to stay in a core's cache with its answers.
std::vector<std::string_view> pieces_of(std::string_view lines) {
    constexpr std::size_t piece_bytes = 16'384;
    std::vector<std::string_view> pieces;
    while (!lines.empty()) {
        std::string_view after = lines.substr(std::min(piece_bytes, lines.size()));
        take_line(after);
        pieces.push_back(lines.substr(0, lines.size() - after.size()));
        lines = after;
    }
    return pieces;
}

class ProjectRun {
public:
    ProjectRun(const Twins& twins, const ProjectOptions& options)
        : twins_(twins),
          options_(options),
          place_{options.file.empty() || options.file == "-" ? "<stdin>" : options.file},
          format_{.angles = !options.inverse, .stated_mark = options.decimal} {}

    ExitStatus run() {
        try {
            LineStream stream(options_.file, options_.encoding);
            place_.line = 1;
            for (std::string_view lines = stream.next(); !lines.empty(); lines = stream.next()) {
                read_preamble(lines);
                answer(lines);
            }
            preamble_.finish();
        } catch (const InputError& error) {
            throw error.at(place_);
        }
        if (fault_count_ > most_messages) {
            fmt::print(stderr, "{}: and {} more such lines\n", place_.file,
                       fault_count_ - most_messages);
        }
        return status_;
    }

private:
    void read_preamble(std::string_view& lines) {
        while (!preamble_.is_over() && !lines.empty()) {
            const std::string_view before = lines;
            if (preamble_.takes(decode(take_line(lines), place_).utf8, place_)) {
                ++place_.line;
            } else {
                answer(before.substr(0, before.size() - lines.size()));
            }
        }
    }

    void answer(std::string_view lines) {
        const std::vector<std::string_view> pieces = pieces_of(lines);
        batches_.resize(std::max(batches_.size(), pieces.size()));
        if (options_.digits != 0) {
            for (const std::string_view piece : pieces) {
                batches_[0].answer(piece, format_, twins_, options_);
                deliver(batches_[0]);
            }
            return;
        }
        tbb::parallel_for(std::size_t{0}, pieces.size(), [&](std::size_t i) {
            batches_[i].answer(pieces[i], format_, twins_, options_);
        });
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            deliver(batches_[i]);
        }
    }

    void deliver(const Batch& batch) {
        const std::string& output = batch.output();
        if (std::fwrite(output.data(), 1, output.size(), stdout) != output.size() ||
            std::fflush(stdout) != 0) {
            throw InputError("cannot write; check the disk or the pipe", {"<stdout>"});
        }
        for (const Batch::Fault& fault : batch.faults()) {
            status_ = std::max(status_, fault.status);
            if (++fault_count_ <= most_messages) {
                fmt::print(stderr, "{}:{}: {}\n", place_.file, place_.line + fault.line,
                           fault.message);
            }
        }
        place_.line += batch.line_count();
    }

    const Twins& twins_;
    const ProjectOptions& options_;
    Location place_;  ///< Of the first line that is not yet answered.
    PointFormat format_;
    Preamble preamble_{format_};
    std::vector<Batch> batches_;  ///< Kept, so that their memory is used again.
    std::size_t fault_count_ = 0;
    ExitStatus status_ = exit_ok;
};

}  // namespace

ExitStatus project_stream(const Twins& twins, const ProjectOptions& options) {
    return ProjectRun(twins, options).run();
}

}  // namespace cartaudit
