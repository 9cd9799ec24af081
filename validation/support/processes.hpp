// Work spread over processes, since Boost 1.74 has one MPFR precision for a whole process.
#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>
#include <vector>

namespace cartaudit {

/// The tasks are numbered from 0, and each stands once in `light` or `heavy`.
struct SharedTasks {
    /// The tasks that any process may take, on one thread.
    std::vector<std::size_t> light;
    /// Tasks that can use threads, in groups that share values. One process takes a whole group.
    std::vector<std::vector<std::size_t>> heavy;
    /// Does a task in this process.
    std::function<void(std::size_t task)> run_here;
    /// Does a task in a child process, and writes its result.
    std::function<void(std::size_t task, std::ostream& out)> run_in_child;
    /// Reads that result in this process.
    std::function<void(std::size_t task, std::istream& in)> collect;
    /// Hears from time to time how many tasks are done.
    std::function<void(std::size_t done)> report;
};

/// Has each task either run here or collected, once. Up to `cores` processes share the tasks, and
/// when fewer groups are left than cores, their threads take up the rest. What a child leaves
/// undone, for any reason, is done here.
///
/// It forks, so call it before the program starts its threads.
void share_among_processes(const SharedTasks& tasks, unsigned cores);

}  // namespace cartaudit
