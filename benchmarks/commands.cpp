// Whole commands beside their peers, from start to exit.
#include <fmt/format.h>
#include <fmt/os.h>

#include <algorithm>
#include <fstream>
#include <functional>
#include <iterator>
#include <map>
#include <stdexcept>

#include "process.hpp"
#include "suites.hpp"

namespace cartaudit::benchmarks {
namespace {

namespace fs = std::filesystem;
using namespace std::chrono_literals;

struct Trial {
    std::string name;
    Words command;
    int repetitions = 3;
    /// How often to look at the memory. A short interval slows the command.
    std::chrono::milliseconds interval = 50ms;
    std::function<void()> prepare = [] {};
    /// Records what bench.py needs to see that the contenders agree.
    std::function<void(benchmark::State&, const fs::path& output)> examine = [](auto&, auto&) {};
};

void add_trial(const Places& places, const Trial& trial) {
    const auto body = [trial, output = places.scratch / "output"](benchmark::State& state) {
        trial.prepare();
        for ([[maybe_unused]] const auto iteration : state) {
            const Cost cost = run_command(trial.command, output, trial.interval);
            state.SetIterationTime(cost.wall_seconds);
            state.counters["cpu_seconds"] = cost.user_seconds + cost.system_seconds;
            state.counters["user_seconds"] = cost.user_seconds;
            state.counters["peak_bytes"] = cost.peak_bytes;
        }
        trial.examine(state, output);
    };
    add(trial.name, body)->UseManualTime()->Iterations(1)->Repetitions(trial.repetitions);
}

/// `trial`, whose command is cartaudit's arguments, on one core and on two.
void add_on_cores(const Places& places, const Trial& trial) {
    for (const std::string jobs : {"1", "2"}) {
        Trial ours = trial;
        ours.name += "/jobs " + jobs;
        ours.command.insert(ours.command.begin(), places.cartaudit);
        ours.command.insert(ours.command.end(), {"--jobs", jobs});
        add_trial(places, ours);
    }
}

void keep_output(benchmark::State& state, const fs::path& output) {
    std::ifstream file(output);
    state.SetLabel(std::string(std::istreambuf_iterator<char>(file), {}));
}

void write_points_once(const fs::path& path, int millions) {
    if (fs::exists(path)) {
        return;
    }
    auto file = fmt::output_file(path.string());
    const std::vector<impl::GeoPoint> points = scattered_points(1'000'000);
    for (int i = 0; i < millions; ++i) {
        for (const auto& [lon, lat] : points) {
            file.print("{:.7f} {:.7f}\n", lon, lat);
        }
    }
}

/// The greatest difference between two files of numbers.
double greatest_gap(const fs::path& first, const fs::path& second) {
    std::ifstream a(first);
    std::ifstream b(second);
    double gap = 0;
    for (double x = 0, y = 0; (a >> x, b >> y, a && b);) {
        gap = std::max(gap, std::abs(x - y));
    }
    if (a || b || !a.eof() || !b.eof()) {
        throw std::runtime_error("the outputs differ in length, or hold more than numbers");
    }
    return gap;
}

void add_project(const Places& places) {
    const auto trial_of = [places](const std::string& name, Words command, int millions) {
        const fs::path input = places.scratch / fmt::format("points-{}", millions);
        command.insert(command.end(), {"+proj=eqearth", "+ellps=WGS84", input});
        return Trial{.name = name, .command = command, .prepare = [=] {
                         write_points_once(input, millions);
                     }};
    };
    const Trial ours = trial_of("project/time", {"project"}, 1);
    add_on_cores(places, ours);

    add_trial(places, trial_of("project/time/proj", {"proj"}, 1));

    // With about as many digits as ours, so that the outputs can be compared.
    Trial theirs = trial_of("project/time/proj -d 9", {"proj", "-d", "9"}, 1);
    theirs.examine = [=](benchmark::State& state, const fs::path& output) {
        const fs::path our_output = places.scratch / "projected";
        run_command(trial_of("", {places.cartaudit, "project"}, 1).command, our_output, 1s);
        state.counters["gap"] = greatest_gap(output, our_output);
    };
    theirs.repetitions = 1;
    add_trial(places, theirs);

    for (const int millions : {1, 10}) {
        Trial memory = trial_of(fmt::format("project/memory/{}", millions),
                                {places.cartaudit, "project", "--jobs", "2"}, millions);
        memory.repetitions = 1;
        memory.interval = 2ms;
        add_trial(places, memory);
    }
}

void add_integrals(const Places& places) {
    // The script has the same maps under the same names.
    const std::map<std::string, std::string> maps{
        {"wintri", "+proj=wintri"},
        {"moll", "+proj=moll"},
        {"gyorffy_e",
         "+proj=gyorffy +c1=0.74532 +c3=4.04753 +c4=0.00730 +c5=0.93884 +c6=-0.00271 +c7=0.00450"}};
    for (const auto& [name, definition] : maps) {
        const std::string expression = fmt::format("airy_kavrayskiy(\"{}\", 85deg)", definition);
        add_on_cores(places, {.name = "integral/" + name,
                              .command = {"eval", expression, "--digits", "20", "--format", "json"},
                              .repetitions = 5,
                              .examine = keep_output});
        add_trial(places, {.name = "integral/" + name + "/mpmath",
                           .command = {places.python, places.mpmath_script, name},
                           .examine = keep_output});
    }
}

void add_long_integral(const Places& places) {
    add_on_cores(places,
                 {.name = "integral/long",
                  .command = {"eval", "airy_kavrayskiy(\"+proj=wintri\", 85deg)", "--digits", "60"},
                  .examine = keep_output});
}

void add_fit(const Places& places) {
    // From Apian's second projection, which is the family's default.
    Words command{"optimize",
                  "airy_kavrayskiy(proj(\"+proj=gyorffy\", c1 = c1, c2 = c2, c3 = c3, c4 = c4, "
                  "c5 = c5, c6 = c6, c7 = c7), 85deg)",
                  "--format", "json"};
    for (const char* start : {"c1=1", "c2=2", "c3=2", "c4=0", "c5=1", "c6=0", "c7=0"}) {
        command.insert(command.end(), {"--var", start});
    }
    add_on_cores(places, {.name = "fit/seven", .command = command, .examine = keep_output});
}

}  // namespace

void add_commands(const Places& places) {
    add_project(places);
    add_integrals(places);
    add_long_integral(places);
    add_fit(places);
    add_on_cores(places, {.name = "audit/bundled",
                          .command = {"audit", "--format", "json"},
                          .examine = keep_output});
}

}  // namespace cartaudit::benchmarks
