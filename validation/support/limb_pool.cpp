#include "support/limb_pool.hpp"

#include <gmp.h>
#include <mpfr.h>

#include <array>
#include <cstddef>
#include <cstdlib>

namespace cartaudit {
namespace {

/// Blocks of one size, each holding the address of the next. They come from malloc, so it does not
/// matter who made a block, or who grows it.
struct Spares {
    void* first = nullptr;
    std::size_t count = 0;
};

/// A thread that frees what others made must not keep it all.
constexpr std::size_t most_spares = 4096;

constinit thread_local std::array<Spares, 8> spares_by_limbs;
void* (*gmp_allocate)(std::size_t) = nullptr;

Spares* spares_of(std::size_t bytes) {
    const std::size_t limbs = bytes / sizeof(void*);
    const bool pooled = bytes % sizeof(void*) == 0 && limbs > 0 && limbs < spares_by_limbs.size();
    return pooled ? &spares_by_limbs[limbs] : nullptr;
}

void* take_block(std::size_t bytes) {
    Spares* spares = spares_of(bytes);
    if (spares == nullptr || spares->count == 0) {
        return gmp_allocate(bytes);
    }
    void* block = spares->first;
    *spares = {*static_cast<void**>(block), spares->count - 1};
    return block;
}

void return_block(void* block, std::size_t bytes) {
    Spares* spares = spares_of(bytes);
    if (spares == nullptr || spares->count == most_spares) {
        std::free(block);
        return;
    }
    *static_cast<void**>(block) = spares->first;
    *spares = {block, spares->count + 1};
}

// AddressSanitizer has to see every block freed.
#if defined(__SANITIZE_ADDRESS__)
constexpr bool sanitized = true;
#elif defined(__has_feature)
constexpr bool sanitized = __has_feature(address_sanitizer);
#else
constexpr bool sanitized = false;
#endif

}  // namespace

void pool_small_limbs() {
    if (!sanitized && gmp_allocate == nullptr) {
        mpfr_mp_memory_cleanup();
        mp_get_memory_functions(&gmp_allocate, nullptr, nullptr);
        mp_set_memory_functions(take_block, nullptr, return_block);
    }
}

}  // namespace cartaudit
