// Work spread over processes, since Boost 1.74 has one MPFR precision for a whole process.
#pragma once

#include <cstddef>
#include <functional>
#include <iosfwd>

namespace cartaudit {

struct SharedTasks {
    std::size_t count = 0;
    /// Does a task in this process. Tasks are begun in order.
    std::function<void(std::size_t task)> run_here;
    /// Does a task in a child process, and writes its result.
    std::function<void(std::size_t task, std::ostream& out)> run_in_child;
    /// Reads that result in this process.
    std::function<void(std::size_t task, std::istream& in)> collect;
};

/// Has each task either run here or collected, once, with up to `processes` processes of one thread
/// each. What a child leaves undone, for any reason, is done here.
///
/// It forks, so call it before the program starts its threads.
void share_among_processes(const SharedTasks& tasks, unsigned processes);

}  // namespace cartaudit
