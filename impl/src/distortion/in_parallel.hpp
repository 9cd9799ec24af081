// Work spread over threads, with an outcome that does not depend on them.
#pragma once

#include <cstddef>
#include <functional>

namespace cartaudit::impl {

/// Calls `body(i)` for each i below `count`. If some throw, the exception is that of the lowest i.
void in_parallel(std::size_t count, const std::function<void(std::size_t)>& body);

}  // namespace cartaudit::impl
