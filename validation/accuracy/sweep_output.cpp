#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "accuracy/sweep.hpp"

namespace cartaudit {
namespace {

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
        if (one.floor.x != 0 || one.floor.y != 0) {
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

}  // namespace

std::string format_sweeps(const std::vector<Sweep>& sweeps, const Sampling& sampling,
                          const std::string& format) {
    if (format == "json") {
        return sweeps_json(sweeps, sampling);
    }
    const bool markdown = format == "markdown";
    const auto row = fmt::runtime(markdown ? "| {} | {} | {} | {} | {} | {} | {} | {} |\n"
                                           : "{}  {:<27} {:>6} {:>8} {:>8} {:>8} {:>5}  {}\n");
    std::string text = fmt::format(row, markdown ? "subject" : "", "error in ulp", "points",
                                   "worst", "RMS", "batch", "bound", "worst at");
    if (markdown) {
        text += "| --- | --- | ---: | ---: | ---: | ---: | ---: | --- |\n";
    }
    std::string subject;
    for (const Sweep& one : sweeps) {
        const bool is_new = std::exchange(subject, one.subject) != one.subject;
        const std::string heading = markdown ? '`' + subject + '`' : subject + '\n';
        text += fmt::format(row, is_new ? heading : "", one.quantity, one.points,
                            ulps(one.scalar.worst), ulps(one.scalar.rms),
                            one.batch ? ulps(one.batch->worst) : "", one.bound,
                            worst_place(one) + remarks_on(one));
    }
    const auto within = std::ranges::count_if(sweeps, &Sweep::within_bound);
    return text + fmt::format("\n{} of {} within their bounds, with seed {}.\n", within,
                              sweeps.size(), sampling.seed);
}

}  // namespace cartaudit
