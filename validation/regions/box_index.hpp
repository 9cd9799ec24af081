// Finds, among many boxes of longitude and latitude, those that meet a given one.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <vector>

namespace cartaudit::regions {

struct Bounds {
    double west = 0;
    double east = 0;
    double south = 0;
    double north = 0;
};

class BoxIndex {
public:
    explicit BoxIndex(const std::vector<Bounds>& boxes);

    /// Calls `visit` with the index of each box that meets or touches `bounds`, in no set order.
    void for_each_meeting(const Bounds& bounds,
                          const std::function<void(std::size_t)>& visit) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> tree_;
};

}  // namespace cartaudit::regions
