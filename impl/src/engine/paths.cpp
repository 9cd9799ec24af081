// Which of the compiled paths this processor runs, and which is in use.
#include <atomic>
#include <stdexcept>
#include <string>
#include <vector>

#include "cartaudit/impl/batch.hpp"
#include "engine/engine.hpp"

namespace cartaudit::impl {

namespace portable {
extern const Path path;
}
namespace avx2 {
extern const Path path;
}
namespace avx512 {
extern const Path path;
}

namespace {

const std::vector<const Path*>& runnable_paths() {
    static const std::vector<const Path*> paths = [] {
        std::vector<const Path*> found{&portable::path};
#ifdef CARTAUDIT_X86_PATHS
        __builtin_cpu_init();
        if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) {
            found.push_back(&avx2::path);
            if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")) {
                found.push_back(&avx512::path);
            }
        }
#endif
        return found;
    }();
    return paths;
}

std::atomic<std::size_t>& path_in_use() {
    static std::atomic<std::size_t> index = path_count() - 1;
    return index;
}

}  // namespace

Setup::~Setup() = default;
Engine::Engine() = default;
Engine::~Engine() = default;

std::size_t path_count() {
    return runnable_paths().size();
}

const Path& path_at(std::size_t index) {
    return *runnable_paths()[index];
}

std::size_t selected_path() {
    return path_in_use().load(std::memory_order_relaxed);
}

std::vector<std::string_view> simd_paths() {
    std::vector<std::string_view> names;
    for (const Path* path : runnable_paths()) {
        names.emplace_back(path->name);
    }
    return names;
}

std::string_view simd_path() {
    return path_at(selected_path()).name;
}

void select_simd_path(std::string_view name) {
    std::string known;
    for (std::size_t index = 0; index < path_count(); ++index) {
        if (path_at(index).name == name) {
            path_in_use() = index;
            return;
        }
        known.append(index == 0 ? "" : ", ").append(path_at(index).name);
    }
    throw std::invalid_argument("no SIMD path '" + std::string(name) + "' here; choose from " +
                                known);
}

}  // namespace cartaudit::impl
