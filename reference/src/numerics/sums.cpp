#include "numerics/sums.hpp"

#include <atomic>
#include <exception>
#include <mutex>

namespace cartaudit::reference {

void for_each_index(std::size_t count, const std::function<void(std::size_t)>& body) {
    std::mutex mutex;
    std::atomic<std::size_t> first_failure = count;
    std::exception_ptr failure;
    parallel_for(count, [&](std::size_t i) {
        try {
            if (i < first_failure) {
                body(i);
            }
        } catch (...) {
            const std::scoped_lock lock(mutex);
            if (i < first_failure) {
                first_failure = i;
                failure = std::current_exception();
            }
        }
    });
    if (failure) {
        std::rethrow_exception(failure);
    }
}

std::vector<Real> tabulate(std::size_t count, const Terms& term, bool threaded) {
    std::vector<Real> values(count);
    const auto fill = [&](std::size_t i) { values[i] = term(i); };
    if (threaded && count > 1) {
        for_each_index(count, fill);
    } else {
        for (std::size_t i = 0; i < count; ++i) {
            fill(i);
        }
    }
    return values;
}

Real ordered_sum(std::size_t count, const Terms& term, bool threaded) {
    Real sum;
    for (const Real& value : tabulate(count, term, threaded)) {
        sum += value;
    }
    return sum;
}

}  // namespace cartaudit::reference
