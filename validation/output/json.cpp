#include "output/json.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <ostream>
#include <string_view>
#include <utility>
#include <vector>

#include "audit/audit.hpp"
#include "output/provenance.hpp"
#include "support/version.hpp"

namespace cartaudit {

namespace {

using Json = nlohmann::ordered_json;

constexpr std::array<std::string_view, 4> json_severities{"none", "last-digit", "minor", "wrong"};
constexpr std::array<std::string_view, 5> json_problems{"pin", "disagreement", "unconverged",
                                                        "correction", "error"};

Json or_null(const std::optional<double>& value) {
    return value ? Json(*value) : Json();
}

Json or_null(const std::string& text) {
    return text.empty() ? Json() : Json(text);
}

Json as_json(const NamedValues& values) {
    Json object = Json::object();
    for (const auto& [name, value] : values) {
        object[name] = value;
    }
    return object;
}

Json as_json(const Gap& gap) {
    return {{"absolute", gap.absolute},
            {"relative", or_null(gap.relative)},
            {"last_places", or_null(gap.last_places)}};
}

Json as_json(const CauseResult& cause) {
    return {{"why", cause.why},
            {"reference", or_null(cause.reference)},
            {"reproduces", cause.reproduces},
            {"share", cause.share}};
}

Json as_json(const ReadingResult& reading) {
    return {{"name", reading.name},
            {"reference", or_null(reading.reference)},
            {"verdict", name_of(reading.verdict)}};
}

Json as_json(const RoundingResult& rounding) {
    return {{"low", rounding.low},
            {"high", rounding.high},
            {"supported_digits", rounding.supported_digits}};
}

Json as_json(const RelationResult& relation) {
    return {{"text", relation.text},           {"holds", relation.holds},
            {"points", relation.points},       {"failures", relation.failures},
            {"at", as_json(relation.at)},      {"left", or_null(relation.left)},
            {"right", or_null(relation.right)}};
}

Json as_json(const OptimumResult& optimum) {
    return {{"printed", as_json(optimum.printed)},
            {"best", as_json(optimum.best)},
            {"value_at_printed", optimum.value_at_printed},
            {"best_value", optimum.best_value},
            {"gain", optimum.gain},
            {"starts", optimum.starts}};
}

Json as_json(const Suggestion& suggestion) {
    Json object{{"kind", suggestion.kind}, {"description", suggestion.description}};
    if (!suggestion.input.empty()) {
        object["input"] = suggestion.input;
    }
    if (!suggestion.replacement.empty()) {
        object["replacement"] = suggestion.replacement;
    }
    object["share"] = suggestion.share;
    object["chance"] = suggestion.chance;
    object["mends"] = suggestion.mends;
    object["breaks"] = suggestion.breaks;
    return object;
}

Json as_json(const Problem& problem) {
    return {{"kind", json_problems.at(static_cast<std::size_t>(problem.kind))},
            {"message", problem.message}};
}

Json as_json(const InputError& error) {
    const Location& place = error.location();
    return {{"file", or_null(place.file)},
            {"line", place.line == 0 ? Json() : Json(place.line)},
            {"message", error.message()}};
}

Json as_json(const Case* source) {
    return {{"id", source->id},
            {"title", source->title},
            {"citation", source->citation},
            {"path", source->path.string()},
            {"sha256", or_null(checksum(*source))}};
}

template <class Item>
Json json_array(const std::vector<Item>& items) {
    Json array = Json::array();
    for (const Item& item : items) {
        array.push_back(as_json(item));
    }
    return array;
}

/// The keys that only some claims have.
void add_json_details(const ClaimResult& result, Json& object) {
    const auto add = [&](const char* key, const auto& part) {
        if (part) {
            object[key] = as_json(*part);
        }
    };
    const Claim& claim = *result.claim;
    if (!claim.unit.empty()) {
        object["unit"] = claim.unit;
    }
    if (!claim.note.empty()) {
        object["note"] = claim.note;
    }
    if (claim.headline) {
        object["headline"] = true;
    }
    if (!claim.cell.empty()) {
        object["cell"] = claim.cell;
    }
    if (!result.correct.empty()) {
        object["correct"] = result.correct;
    }
    add("gap", result.gap);
    if (!result.causes.empty()) {
        object["causes"] = json_array(result.causes);
    }
    if (!result.readings.empty()) {
        object["readings"] = json_array(result.readings);
    }
    if (result.range) {
        object["range"] = Json::array({result.range->first, result.range->second});
    }
    if (result.uncertainty) {
        object["uncertainty"] = *result.uncertainty;
    }
    add("rounding", result.rounding);
    add("relation", result.relation);
    add("corrected", result.corrected);
    add("optimum", result.optimum);
}

Json claim_json(const ClaimResult& result) {
    const Claim& claim = *result.claim;
    Json object{{"source", result.source->id},
                {"id", claim.id},
                {"where", claim.where},
                {"kind", name_of(claim.statement->kind)},
                {"printed", claim.printed},
                {"reference", or_null(result.reference)},
                {"impl", or_null(result.impl)},
                {"verdict", result.verdict ? Json(name_of(*result.verdict)) : Json()},
                {"expected", name_of(claim.expected)},
                {"severity", json_severities.at(static_cast<std::size_t>(result.severity))},
                {"expression", claim.statement->readings.front().text},
                {"file", claim.location.file},
                {"line", claim.location.line}};
    const Computation computation = computation_of(*claim.statement);
    object["one_text"] = computation.one_text;
    object["twins"] = computation.twins;
    add_json_details(result, object);
    object["suggestions"] = json_array(result.suggestions);
    object["problems"] = json_array(result.problems);
    return object;
}

Json unchecked_json(const AuditResult& result) {
    Json array = Json::array();
    for (const Case* source : result.cases) {
        for (const Unchecked& item : source->unchecked) {
            if (selects(result.only, *source, item.id)) {
                array.push_back({{"source", source->id},
                                 {"id", item.id},
                                 {"where", item.where},
                                 {"printed", item.printed},
                                 {"reason", item.reason}});
            }
        }
    }
    return array;
}

Json summary_json(const AuditResult& result, std::size_t unchecked) {
    const auto count = [&](std::optional<Verdict> verdict) {
        return std::ranges::count(result.claims, verdict, &ClaimResult::verdict);
    };
    Json verdicts = Json::object();
    for (std::size_t i = 0; i < verdict_names.size(); ++i) {
        verdicts[std::string(verdict_names.at(i))] = count(static_cast<Verdict>(i));
    }
    const auto has_problem = [](const ClaimResult& claim) { return !claim.problems.empty(); };
    return {{"claims", result.claims.size()},
            {"verdicts", std::move(verdicts)},
            {"unevaluated", count(std::nullopt)},
            {"unchecked", unchecked},
            {"failed", std::ranges::count_if(result.claims, has_problem)},
            {"errors", result.errors.size()},
            {"exit_status", result.exit_status()}};
}

/// Every key but "claims", which comes last.
Json json_preamble(const AuditResult& result) {
    Json unchecked = unchecked_json(result);
    Json summary = summary_json(result, unchecked.size());
    return {{"schema", 1},
            {"provenance",
             {{"version", version()},
              {"digits", result.digits},
              {"only", or_null(result.only)},
              {"libraries", as_json(library_versions())}}},
            {"summary", std::move(summary)},
            {"sources", json_array(result.cases)},
            {"errors", json_array(result.errors)},
            {"unchecked", std::move(unchecked)}};
}

}  // namespace

std::string json_text(const Json& value) {
    return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json to_json(const AuditResult& result) {
    Json document = json_preamble(result);
    Json& claims = document["claims"] = Json::array();
    for (const ClaimResult& claim : result.claims) {
        claims.push_back(claim_json(claim));
    }
    return document;
}

void write_json(const AuditResult& result, std::ostream& out) {
    const Json preamble = json_preamble(result);
    out << "{\n";
    for (const auto& [key, value] : preamble.items()) {
        out << "  \"" << key << "\": " << json_text(value) << ",\n";
    }
    out << "  \"claims\": [";
    const char* separator = "\n    ";
    for (const ClaimResult& claim : result.claims) {
        out << std::exchange(separator, ",\n    ") << json_text(claim_json(claim));
    }
    out << "\n  ]\n}\n";
}

}  // namespace cartaudit
