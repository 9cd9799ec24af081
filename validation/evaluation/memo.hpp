#pragma once

#include <cstddef>
#include <mutex>
#include <string>
#include <unordered_map>
#include <utility>

namespace cartaudit {

/// Remembers results by key, so that a value that many claims share is computed once. When full it
/// starts again, which bounds its memory. Safe among threads.
template <class Result>
class Memo {
public:
    explicit Memo(std::size_t capacity) : capacity_(capacity) {}

    template <class Compute>
    Result get(const std::string& key, const Compute& compute) {
        {
            const std::lock_guard lock(mutex_);
            if (const auto known = results_.find(key); known != results_.end()) {
                return known->second;
            }
        }
        Result result = compute();
        const std::lock_guard lock(mutex_);
        if (results_.size() >= capacity_) {
            results_.clear();
        }
        results_.emplace(key, result);
        return result;
    }

private:
    std::size_t capacity_;
    std::mutex mutex_;
    std::unordered_map<std::string, Result> results_;
};

}  // namespace cartaudit
