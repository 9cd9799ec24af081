// Hashes that are the same on every machine, as std::hash is not.
#pragma once

#include <cstdint>
#include <string_view>

namespace cartaudit {

/// SplitMix64's finaliser.
constexpr std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
    hash = (hash ^ (hash >> 29U)) * 3 + value + 0x9E3779B97F4A7C15U;
    hash = (hash ^ (hash >> 30U)) * 0xBF58476D1CE4E5B9U;
    hash = (hash ^ (hash >> 27U)) * 0x94D049BB133111EBU;
    return hash ^ (hash >> 31U);
}

constexpr std::uint64_t mix(std::uint64_t hash, std::string_view text) {
    for (const char c : text) {
        hash = mix(hash, static_cast<unsigned char>(c));
    }
    return hash;
}

}  // namespace cartaudit
