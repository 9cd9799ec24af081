#include "numerics/sums.hpp"

#include <atomic>
#include <exception>
#include <mutex>

namespace cartaudit::reference {

std::vector<Real> tabulate(std::size_t count, const Terms& term, bool threaded) {
    std::vector<Real> values;
    if (!threaded || count < 2) {
        values.reserve(count);
        for (std::size_t i = 0; i < count; ++i) {
            values.push_back(term(i));
        }
        return values;
    }
    values.resize(count);
    std::mutex mutex;
    std::atomic<std::size_t> first_failure = count;
    std::exception_ptr failure;
    parallel_for(count, [&](std::size_t i) {
        try {
            if (i < first_failure) {
                values[i] = term(i);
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
