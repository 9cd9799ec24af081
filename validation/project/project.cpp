#include "project/project.hpp"

#include <fmt/core.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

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

/// Takes whole lines off `lines`, few enough to stay in a core's cache with their answers.
std::string_view take_piece(std::string_view& lines) {
    constexpr std::size_t piece_bytes = 16'384;
    const std::string_view all = lines;
    lines.remove_prefix(std::min(piece_bytes, lines.size()));
    take_line(lines);
    return all.substr(0, all.size() - lines.size());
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

    /// Writing takes a third of the time, so one piece is written while the next are answered.
    void answer(std::string_view lines) {
        if (options_.digits != 0) {
            while (!lines.empty()) {
                batches_[0].answer(take_piece(lines), format_, twins_, options_);
                deliver(batches_[0]);
            }
            return;
        }
        struct Job {
            std::string_view piece;
            Batch* batch = nullptr;
        };
        // Jobs end in order, so the batch of one is free again when its turn comes round.
        std::size_t turn = 0;
        const auto cut = [&](tbb::flow_control& control) {
            if (lines.empty()) {
                control.stop();
            }
            return Job{take_piece(lines), &batches_[turn++ % batches_.size()]};
        };
        const auto work = [&](const Job& job) {
            job.batch->answer(job.piece, format_, twins_, options_);
            return job.batch;
        };
        using enum tbb::filter_mode;
        tbb::parallel_pipeline(batches_.size(), tbb::make_filter<void, Job>(serial_in_order, cut) &
                                                    tbb::make_filter<Job, Batch*>(parallel, work) &
                                                    tbb::make_filter<Batch*, void>(
                                                        serial_in_order, [&](const Batch* batch) {
                                                            deliver(*batch);
                                                        }));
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
    /// Kept, so that their memory is used again.
    std::vector<Batch> batches_{4 *
                                static_cast<std::size_t>(tbb::this_task_arena::max_concurrency())};
    std::size_t fault_count_ = 0;
    ExitStatus status_ = exit_ok;
};

}  // namespace

ExitStatus project_stream(const Twins& twins, const ProjectOptions& options) {
    return ProjectRun(twins, options).run();
}

}  // namespace cartaudit
