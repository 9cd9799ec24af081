#include "audit/result_bytes.hpp"

#include <cereal/archives/binary.hpp>
#include <cereal/types/optional.hpp>
#include <cereal/types/string.hpp>
#include <cereal/types/utility.hpp>
#include <cereal/types/vector.hpp>

namespace cartaudit {

// Each of these binds every member, so that a new one cannot be left out and still compile.

template <class Archive>
void serialize(Archive& archive, Problem& value) {
    auto& [kind, message] = value;
    archive(kind, message);
}

template <class Archive>
void serialize(Archive& archive, Gap& value) {
    auto& [absolute, relative, last_places] = value;
    archive(absolute, relative, last_places);
}

template <class Archive>
void serialize(Archive& archive, CauseResult& value) {
    auto& [why, reference, reproduces, share] = value;
    archive(why, reference, reproduces, share);
}

template <class Archive>
void serialize(Archive& archive, ReadingResult& value) {
    auto& [name, reference, verdict] = value;
    archive(name, reference, verdict);
}

template <class Archive>
void serialize(Archive& archive, RoundingResult& value) {
    auto& [low, high, supported_digits] = value;
    archive(low, high, supported_digits);
}

template <class Archive>
void serialize(Archive& archive, RelationResult& value) {
    auto& [text, holds, points, failures, at, left, right] = value;
    archive(text, holds, points, failures, at, left, right);
}

template <class Archive>
void serialize(Archive& archive, OptimumResult& value) {
    auto& [printed, best, value_at_printed, best_value, gain, starts] = value;
    archive(printed, best, value_at_printed, best_value, gain, starts);
}

/// Suggestions are made later, when all the results are together.
template <class Archive>
void serialize(Archive& archive, ClaimResult& value) {
    auto& [source, claim, verdict, severity, reference, impl, correct, gap, causes, readings, range,
           uncertainty, rounding, relation, corrected, optimum, suggestions, problems] = value;
    archive(verdict, severity, reference, impl, correct, gap, causes, readings, range, uncertainty,
            rounding, relation, corrected, optimum, problems);
}

void write_bytes(const ClaimResult& result, std::ostream& out) {
    cereal::BinaryOutputArchive archive(out);
    archive(result);
}

ClaimResult read_bytes(std::istream& in) {
    cereal::BinaryInputArchive archive(in);
    ClaimResult result;
    archive(result);
    return result;
}

}  // namespace cartaudit
