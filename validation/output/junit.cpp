#include "output/junit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>
#include <span>
#include <string>

#include "output/json.hpp"
#include "output/text.hpp"

namespace cartaudit {
namespace {

/// `raw` as XML text. Bytes and characters that XML cannot hold become U+FFFD.
std::string xml(const std::string& raw) {
    const auto text = nlohmann::ordered_json::parse(json_text(raw)).get<std::string>();
    std::string escaped;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        if (text.compare(i, 3, "\xEF\xBF\xBE") == 0 || text.compare(i, 3, "\xEF\xBF\xBF") == 0) {
            escaped += "\uFFFD";
            i += 2;
        } else if (std::string_view("<>&\"'\t\n\r").find(text[i]) != std::string_view::npos) {
            escaped += fmt::format("&#{};", static_cast<int>(byte));
        } else {
            escaped += byte < 0x20U ? "\uFFFD" : std::string(1, text[i]);
        }
    }
    return escaped;
}

bool has_error(const ClaimResult& claim) {
    return std::ranges::count(claim.problems, Problem::Kind::error, &Problem::kind) > 0;
}

std::string totals(std::span<const ClaimResult> claims, std::size_t other_failures,
                   std::size_t other_errors) {
    const auto errors = static_cast<std::size_t>(std::ranges::count_if(claims, has_error));
    const auto bad = static_cast<std::size_t>(std::ranges::count_if(
        claims, [](const ClaimResult& claim) { return !claim.problems.empty(); }));
    return fmt::format(R"(tests="{}" failures="{}" errors="{}")",
                       claims.size() + other_failures + other_errors, bad - errors + other_failures,
                       errors + other_errors);
}

void write_claim(const ClaimResult& result, std::ostream& out) {
    const Claim& claim = *result.claim;
    out << fmt::format("    <testcase classname=\"{}\" name=\"{}\" file=\"{}\" line=\"{}\">\n",
                       xml(result.source->id), xml(claim.id), xml(claim.location.file),
                       claim.location.line);
    std::vector<std::string> lines;
    lines.reserve(result.problems.size());
    for (const Problem& problem : result.problems) {
        lines.push_back(problem.message);
    }
    if (!lines.empty()) {
        out << fmt::format("      <{} message=\"{}\"/>\n", has_error(result) ? "error" : "failure",
                           xml(fmt::format("{}", fmt::join(lines, "; "))));
    }
    if (result.verdict) {
        lines = describe_finding(result);
        lines.insert(lines.begin(),
                     fmt::format("{}: printed {}, reference {}", name_of(*result.verdict),
                                 claim.printed, result.reference));
        out << fmt::format("      <system-out>{}</system-out>\n",
                           xml(fmt::format("{}", fmt::join(lines, "\n"))));
    }
    out << "    </testcase>\n";
}

}  // namespace

void write_junit(const AuditResult& result, std::ostream& out) {
    const std::size_t empty = result.claims.empty() && result.errors.empty() ? 1 : 0;
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        << fmt::format("<testsuites name=\"cartaudit\" {}>\n",
                       totals(result.claims, empty, result.errors.size()));
    for (auto first = result.claims.begin(); first != result.claims.end();) {
        const auto last = std::find_if(first, result.claims.end(), [&](const ClaimResult& claim) {
            return claim.source != first->source;
        });
        out << fmt::format("  <testsuite name=\"{}\" {}>\n", xml(first->source->id),
                           totals({first, last}, 0, 0));
        std::for_each(first, last, [&](const ClaimResult& claim) { write_claim(claim, out); });
        out << "  </testsuite>\n";
        first = last;
    }
    // What fails the audit outside any claim must fail the CI job too.
    if (empty + result.errors.size() > 0) {
        out << fmt::format("  <testsuite name=\"input\" {}>\n",
                           totals({}, empty, result.errors.size()));
        for (const InputError& error : result.errors) {
            out << fmt::format(
                "    <testcase classname=\"input\" name=\"{}\"><error "
                "message=\"{}\"/></testcase>\n",
                xml(error.location().text()), xml(error.what()));
        }
        if (empty != 0) {
            out << "    <testcase classname=\"input\" name=\"selection\"><failure "
                   "message=\"nothing was checked\"/></testcase>\n";
        }
        out << "  </testsuite>\n";
    }
    out << "</testsuites>\n";
}

}  // namespace cartaudit
