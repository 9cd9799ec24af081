#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "accuracy/sweep.hpp"

namespace cartaudit {
namespace {

bool has_floor(const Sweep& one) {
    return one.floor.x != 0 || one.floor.y != 0;
}

nlohmann::ordered_json errors_json(const SweepErrors& errors) {
    // An infinite error is written as null.
    nlohmann::ordered_json json{{"worst", errors.worst}, {"rms", errors.rms}};
    json["where"] = nlohmann::ordered_json::object();
    for (const auto& [name, value] : errors.where) {
        json["where"][name] = value;
    }
    return json;
}

std::string sweeps_json(const std::vector<Sweep>& sweeps, const Sampling& sampling) {
    nlohmann::ordered_json json{{"schema", 1}, {"seed", sampling.seed}};
    for (const Sweep& one : sweeps) {
        nlohmann::ordered_json row{{"subject", one.subject},
                                   {"quantity", one.quantity},
                                   {"points", one.points},
                                   {"bound", one.bound},
                                   {"within_bound", one.within_bound()},
                                   {"scalar", errors_json(one.scalar)}};
        if (one.batch) {
            row["batch"] = errors_json(*one.batch);
        }
        if (has_floor(one)) {
            row["floor"] = {{"x", one.floor.x}, {"y", one.floor.y}};
        }
        json["sweeps"].push_back(row);
    }
    return json.dump(2) + '\n';
}

std::string ulps(double error) {
    if (std::isinf(error)) {
        return "mismatch";
    }
    return error < 1000 ? fmt::format("{:.2f}", error) : fmt::format("{:.1e}", error);
}

std::string worst_place(const Sweep& one) {
    const SweepErrors& worse =
        one.batch && one.batch->worst > one.scalar.worst ? *one.batch : one.scalar;
    std::vector<double> values;
    values.reserve(worse.where.size());
    for (const auto& [name, value] : worse.where) {
        values.push_back(value);
    }
    return worse.worst == 0 ? "" : fmt::format("{}", fmt::join(values, ", "));
}

std::string remarks_on(const Sweep& one) {
    std::string text;
    for (const auto& [name, floor] : {std::pair('x', one.floor.x), std::pair('y', one.floor.y)}) {
        if (floor != 0) {
            text += fmt::format("  ({} counts as at least {})", name, floor);
        }
    }
    return one.within_bound() ? text : text + "  PAST THE BOUND";
}

std::string sweeps_text(const std::vector<Sweep>& sweeps) {
    constexpr auto row = "{}  {:<27} {:>6} {:>8} {:>8} {:>8} {:>5}  {}\n";
    std::string text = fmt::format(row, "", "error in ulp", "points", "worst", "RMS", "batch",
                                   "bound", "worst at");
    std::string subject;
    for (const Sweep& one : sweeps) {
        const bool is_new = std::exchange(subject, one.subject) != one.subject;
        text += fmt::format(row, is_new ? subject + '\n' : "", one.quantity, one.points,
                            ulps(one.scalar.worst), ulps(one.scalar.rms),
                            one.batch ? ulps(one.batch->worst) : "", one.bound,
                            worst_place(one) + remarks_on(one));
    }
    return text;
}

/// "worst (RMS)", in bold past the bound, and with a dagger if x or y has a floor.
std::string markdown_cell(const Sweep& one) {
    const double worst = std::max(one.scalar.worst, one.batch ? one.batch->worst : 0);
    const std::string text =
        one.quantity == "outside"
            ? (one.within_bound() ? fmt::format("{} agree", one.points) : "mismatch")
            : fmt::format("{} ({}){}", ulps(worst), ulps(one.scalar.rms),
                          has_floor(one) ? " †" : "");
    return one.within_bound() ? text : "**" + text + "**";
}

/// A table with a row for each projection, and one with a row for each function of geodesy.
std::string sweeps_markdown(const std::vector<Sweep>& sweeps) {
    std::vector<std::string> columns;
    std::string projections;
    std::string functions;
    for (const Sweep& one : sweeps) {
        if (!one.batch) {
            functions +=
                fmt::format("| `{}` | {} | {} |\n", one.quantity, one.subject, markdown_cell(one));
            continue;
        }
        if (std::ranges::count(columns, one.quantity) == 0) {
            columns.push_back(one.quantity);
        }
        if (one.quantity == columns.front()) {
            projections += fmt::format("\n| `{}` |", one.subject);
        }
        projections += fmt::format(" {} |", markdown_cell(one));
    }
    std::vector<std::string> tables;
    if (!projections.empty()) {
        tables.push_back(fmt::format(
            "| projection | {} |\n| --- | {} |{}\n", fmt::join(columns, " | "),
            fmt::join(std::vector<std::string>(columns.size(), "---:"), " | "), projections));
    }
    if (!functions.empty()) {
        tables.push_back("| function | on | error |\n| --- | --- | ---: |\n" + functions);
    }
    return fmt::to_string(fmt::join(tables, "\n"));
}

}  // namespace

std::string format_sweeps(const std::vector<Sweep>& sweeps, const Sampling& sampling,
                          const std::string& format) {
    if (format == "json") {
        return sweeps_json(sweeps, sampling);
    }
    const std::string text = format == "markdown" ? sweeps_markdown(sweeps) : sweeps_text(sweeps);
    const auto within = std::ranges::count_if(sweeps, &Sweep::within_bound);
    return text + fmt::format("\n{} of {} within their bounds, with seed {}.\n", within,
                              sweeps.size(), sampling.seed);
}

}  // namespace cartaudit
