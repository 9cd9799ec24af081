// Moves arrays of structs in and out of registers, one field to a register.
#pragma once

#include <array>
#include <cstddef>
#include <utility>

#include "numbers/lanes.hpp"

namespace cartaudit::impl::CARTAUDIT_PATH {

template <std::size_t fields>
using Block = std::array<Lanes, fields>;

inline constexpr std::size_t stash_depth = 16;

/// Blocks on their way from one stage to the next. Unlike an array of them, it is not zeroed.
template <std::size_t fields>
class Stash {
public:
    void put(std::size_t index, const Block<fields>& block) {
#pragma GCC unroll 8
        for (std::size_t field = 0; field < fields; ++field) {
            raw_[index][field] = block[field].raw;
        }
    }

    [[nodiscard]] Block<fields> get(std::size_t index) const {
        return [&]<std::size_t... field>(std::index_sequence<field...>) {
            return Block<fields>{Lanes(raw_[index][field])...};
        }(std::make_index_sequence<fields>());
    }

private:
    Doubles raw_[stash_depth][fields];
};

/// The lanes 0, 2, 4 ... of a and b together, then the lanes 1, 3, 5 ...
template <std::size_t... i>
Block<2> unzip(Lanes a, Lanes b, std::index_sequence<i...> /*lanes*/) {
    return {Lanes(__builtin_shufflevector(a.raw, b.raw, (2 * i)...)),
            Lanes(__builtin_shufflevector(a.raw, b.raw, (2 * i + 1)...))};
}

template <std::size_t... i>
Block<2> zip(Lanes a, Lanes b, std::index_sequence<i...> /*lanes*/) {
    constexpr std::size_t n = lane_count;
    return {Lanes(__builtin_shufflevector(a.raw, b.raw, (i / 2 + i % 2 * n)...)),
            Lanes(__builtin_shufflevector(a.raw, b.raw, (n / 2 + i / 2 + i % 2 * n)...))};
}

/// Reads `count` structs, at most a register's worth. Spare lanes repeat the last.
template <std::size_t fields>
[[gnu::always_inline]] inline Block<fields> load(const void* structs, std::size_t count) {
    const auto* bytes = static_cast<const char*>(structs);
    Block<fields> block;
    if constexpr (fields == 2) {
        if (count >= lane_count) {
            __builtin_memcpy(&block[0].raw, bytes, sizeof(Doubles));
            __builtin_memcpy(&block[1].raw, bytes + sizeof(Doubles), sizeof(Doubles));
            return unzip(block[0], block[1], std::make_index_sequence<lane_count>());
        }
    }
#pragma GCC unroll 8
    for (std::size_t field = 0; field < fields; ++field) {
        block[field] = gather([&](std::size_t lane) {
            const std::size_t index = (lane < count ? lane : count - 1) * fields + field;
            double x = 0;
            __builtin_memcpy(&x, bytes + index * sizeof x, sizeof x);
            return x;
        });
    }
    return block;
}

/// Writes `count` structs, at most a register's worth. Where one field is not finite, all are NaN.
template <std::size_t fields>
[[gnu::always_inline]] inline void store(Block<fields> block, void* structs, std::size_t count) {
    Lanes poison = 0;  // Adding it also turns -0 into 0.
#pragma GCC unroll 8
    for (const Lanes field : block) {
        poison = poison + field * 0;
    }
    const Mask valid = poison == 0;
#pragma GCC unroll 8
    for (Lanes& field : block) {
        field = select(valid, field + 0, not_a_number);
    }

    auto* bytes = static_cast<char*>(structs);
    if constexpr (fields == 2) {
        if (count >= lane_count) {
            const Block<2> pairs = zip(block[0], block[1], std::make_index_sequence<lane_count>());
            __builtin_memcpy(bytes, &pairs[0].raw, sizeof(Doubles));
            __builtin_memcpy(bytes + sizeof(Doubles), &pairs[1].raw, sizeof(Doubles));
            return;
        }
    }
    // Every result has an even number of fields, so they can go out in pairs.
    constexpr std::size_t pair_size = 2 * sizeof(double);
    Doubles pairs[fields];
#pragma GCC unroll 4
    for (std::size_t field = 0; field < fields; field += 2) {
        const auto [low, high] =
            zip(block[field], block[field + 1], std::make_index_sequence<lane_count>());
        pairs[field] = low.raw;
        pairs[field + 1] = high.raw;
    }
    for (std::size_t lane = 0; lane < count && lane < lane_count; ++lane) {
#pragma GCC unroll 4
        for (std::size_t field = 0; field < fields; field += 2) {
            __builtin_memcpy(bytes + (lane * fields + field) * sizeof(double),
                             reinterpret_cast<const char*>(&pairs[field]) + lane * pair_size,
                             pair_size);
        }
    }
}

}  // namespace cartaudit::impl::CARTAUDIT_PATH
