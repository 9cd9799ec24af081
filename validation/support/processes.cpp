#include "support/processes.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <tbb/global_control.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <new>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

namespace cartaudit {
namespace {

/// The next task that nobody has taken, in memory that the children share.
class SharedCounter {
public:
    SharedCounter()
        : memory_(mmap(nullptr, sizeof(Count), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS,
                       -1, 0)) {
        if (memory_ == MAP_FAILED) {
            throw std::bad_alloc();
        }
        std::construct_at(static_cast<Count*>(memory_), 0);
    }
    ~SharedCounter() { munmap(memory_, sizeof(Count)); }
    SharedCounter(const SharedCounter&) = delete;
    SharedCounter& operator=(const SharedCounter&) = delete;

    std::size_t take() { return (*static_cast<Count*>(memory_))++; }

private:
    using Count = std::atomic<std::size_t>;
    static_assert(Count::is_always_lock_free);
    void* memory_;
};

struct RecordHead {
    std::size_t task = 0;
    std::size_t bytes = 0;
};

/// A process that takes tasks until none is left, and writes their results to a nameless file.
class ChildWorker {
public:
    ChildWorker(const SharedTasks& tasks, SharedCounter& next)
        : file_(std::tmpfile(), std::fclose), id_(file_ ? fork() : -1) {
        if (id_ == 0) {
            prctl(PR_SET_PDEATHSIG, SIGKILL);
            try {
                work(tasks, next);
            } catch (...) {
                // The parent meets the same exception when it does the task again.
            }
            std::fflush(file_.get());
            std::_Exit(0);
        }
    }

    ~ChildWorker() {
        if (id_ > 0) {
            kill(id_, SIGKILL);
            waitpid(id_, nullptr, 0);
        }
    }
    ChildWorker(const ChildWorker&) = delete;
    ChildWorker& operator=(const ChildWorker&) = delete;

    void collect(const SharedTasks& tasks, std::vector<bool>& done) {
        if (id_ < 0) {
            return;
        }
        waitpid(id_, nullptr, 0);
        id_ = -1;
        std::rewind(file_.get());
        RecordHead head;
        while (std::fread(&head, sizeof head, 1, file_.get()) == 1) {
            std::string record(head.bytes, '\0');
            if (std::fread(record.data(), 1, head.bytes, file_.get()) != head.bytes) {
                return;
            }
            std::istringstream in(std::move(record));
            tasks.collect(head.task, in);
            done[head.task] = true;
        }
    }

private:
    void work(const SharedTasks& tasks, SharedCounter& next) {
        for (std::size_t task = next.take(); task < tasks.count; task = next.take()) {
            std::ostringstream out;
            tasks.run_in_child(task, out);
            const std::string record = std::move(out).str();
            const RecordHead head{task, record.size()};
            if (std::fwrite(&head, sizeof head, 1, file_.get()) != 1 ||
                std::fwrite(record.data(), 1, record.size(), file_.get()) != record.size()) {
                return;
            }
        }
    }

    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
    pid_t id_;
};

}  // namespace

void share_among_processes(const SharedTasks& tasks, unsigned processes) {
    std::vector<bool> done(tasks.count);
    if (processes > 1 && tasks.count > 1) {
        const tbb::global_control one_thread(tbb::global_control::max_allowed_parallelism, 1);
        SharedCounter next;
        std::vector<std::optional<ChildWorker>> children(
            std::min<std::size_t>(processes, tasks.count) - 1);
        for (std::optional<ChildWorker>& child : children) {
            child.emplace(tasks, next);
        }
        for (std::size_t task = next.take(); task < tasks.count; task = next.take()) {
            tasks.run_here(task);
            done[task] = true;
        }
        for (std::optional<ChildWorker>& child : children) {
            child->collect(tasks, done);
        }
    }
    for (std::size_t task = 0; task < tasks.count; ++task) {
        if (!done[task]) {
            tasks.run_here(task);
        }
    }
}

}  // namespace cartaudit
