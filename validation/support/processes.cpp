#include "support/processes.hpp"

#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <tbb/global_control.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <memory>
#include <new>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

namespace cartaudit {
namespace {

/// Hands out the tasks, from memory that the children share.
class TaskQueue {
public:
    TaskQueue(const SharedTasks& tasks, unsigned cores) : tasks_(tasks), cores_(cores) {
        void* memory = mmap(nullptr, sizeof(Counts), PROT_READ | PROT_WRITE,
                            MAP_SHARED | MAP_ANONYMOUS, -1, 0);
        if (memory == MAP_FAILED) {
            throw std::bad_alloc();
        }
        counts_ = std::construct_at(static_cast<Counts*>(memory));
    }
    ~TaskQueue() { munmap(counts_, sizeof(Counts)); }
    TaskQueue(const TaskQueue&) = delete;
    TaskQueue& operator=(const TaskQueue&) = delete;

    /// Runs tasks until none is left to take.
    void drain(const std::function<void(std::size_t)>& run) {
        {
            const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, 1);
            for (std::size_t i = 0; (i = counts_->light_taken++) < tasks_.light.size();) {
                run(tasks_.light[i]);
                ++counts_->done;
            }
        }
        for (std::size_t i = 0; (i = counts_->groups_taken++) < tasks_.heavy.size();) {
            for (const std::size_t task : tasks_.heavy[i]) {
                const std::size_t groups_left = tasks_.heavy.size() - counts_->groups_done;
                const tbb::global_control limit(tbb::global_control::max_allowed_parallelism,
                                                (cores_ + groups_left - 1) / groups_left);
                run(task);
                ++counts_->done;
            }
            ++counts_->groups_done;
        }
    }

    [[nodiscard]] std::size_t done() const { return counts_->done; }

private:
    struct Counts {
        std::atomic<std::size_t> light_taken;
        std::atomic<std::size_t> groups_taken;
        std::atomic<std::size_t> groups_done;
        std::atomic<std::size_t> done;
    };
    static_assert(std::atomic<std::size_t>::is_always_lock_free);

    const SharedTasks& tasks_;
    std::size_t cores_;
    Counts* counts_ = nullptr;
};

struct RecordHead {
    std::size_t task = 0;
    std::size_t bytes = 0;
};

/// A process that takes tasks until none is left, and writes their results to a nameless file.
class ChildWorker {
public:
    ChildWorker(const SharedTasks& tasks, TaskQueue& queue)
        : file_(std::tmpfile(), std::fclose), id_(file_ ? fork() : -1) {
        if (id_ == 0) {
            prctl(PR_SET_PDEATHSIG, SIGKILL);
            try {
                queue.drain([&](std::size_t task) { run_and_record(tasks, task); });
            } catch (...) {
                // The parent does the task again, and reports what goes wrong.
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

    bool is_running() {
        if (id_ > 0 && waitpid(id_, nullptr, WNOHANG) != 0) {
            id_ = -1;
        }
        return id_ > 0;
    }

    void collect(const SharedTasks& tasks, std::vector<bool>& done) {
        if (!file_) {
            return;
        }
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
    void run_and_record(const SharedTasks& tasks, std::size_t task) {
        std::ostringstream out;
        tasks.run_in_child(task, out);
        const std::string record = std::move(out).str();
        const RecordHead head{task, record.size()};
        if (std::fwrite(&head, sizeof head, 1, file_.get()) != 1 ||
            std::fwrite(record.data(), 1, record.size(), file_.get()) != record.size()) {
            throw std::runtime_error("cannot record a result");
        }
    }

    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
    pid_t id_;
};

}  // namespace

void share_among_processes(const SharedTasks& tasks, unsigned cores) {
    std::size_t count = tasks.light.size();
    for (const std::vector<std::size_t>& group : tasks.heavy) {
        count += group.size();
    }
    std::vector<bool> done(count);
    const std::size_t processes =
        std::min<std::size_t>(cores, tasks.light.size() + tasks.heavy.size());
    if (processes > 1) {
        TaskQueue queue(tasks, cores);
        std::vector<std::optional<ChildWorker>> children(processes - 1);
        for (std::optional<ChildWorker>& child : children) {
            child.emplace(tasks, queue);
        }
        queue.drain([&](std::size_t task) {
            tasks.report(queue.done());
            tasks.run_here(task);
            done[task] = true;
        });
        for (std::optional<ChildWorker>& child : children) {
            while (child->is_running()) {
                tasks.report(queue.done());
                std::this_thread::sleep_for(std::chrono::milliseconds(2));
            }
            child->collect(tasks, done);
        }
    }
    for (std::size_t task = 0; task < count; ++task) {
        if (!done[task]) {
            tasks.report(task);
            tasks.run_here(task);
        }
    }
}

}  // namespace cartaudit
