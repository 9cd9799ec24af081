#include "distortion/in_parallel.hpp"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <atomic>
#include <exception>
#include <mutex>

namespace cartaudit::impl {

void in_parallel(std::size_t count, const std::function<void(std::size_t)>& body) {
    if (count == 1) {
        return body(0);
    }

    std::atomic<std::size_t> first_failed = count;
    std::exception_ptr failure;
    std::mutex mutex;
    const auto attempt = [&](std::size_t i) {
        if (i > first_failed) {
            return;
        }
        try {
            body(i);
        } catch (...) {
            const std::lock_guard lock(mutex);
            if (i > first_failed) {
                return;
            }
            first_failed = i;
            failure = std::current_exception();
        }
    };
    // Isolated, so that a caller who holds a lock is not handed its own other tasks while it waits.
    tbb::this_task_arena::isolate([&] { tbb::parallel_for(std::size_t{0}, count, attempt); });
    if (failure) {
        std::rethrow_exception(failure);
    }
}

}  // namespace cartaudit::impl
