// The library's batches beside PROJ's, for each example in the catalogue that PROJ has.
#include <fmt/core.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <memory>
#include <stdexcept>

#include "cartaudit/impl/batch.hpp"
#include "catalogue/twins.hpp"
#include "proj_peer.hpp"
#include "suites.hpp"

namespace cartaudit::benchmarks {
namespace {

constexpr std::size_t batch_size = 10'000;

/// One projection in both libraries, with the same points for each.
struct Contest {
    explicit Contest(const std::string& definition)
        : ours(make_impl(parse_proj_string(definition))), theirs(definition) {
        ours->forward_batch(degrees, images);
        for (impl::GeoPoint& point : radians) {
            point = {point.lon * one_degree, point.lat * one_degree};
        }
    }

    impl::ProjectionPtr ours;
    ProjPeer theirs;
    std::vector<impl::GeoPoint> degrees = scattered_points(batch_size);
    std::vector<impl::GeoPoint> radians = degrees;
    std::vector<impl::MapPoint> images{batch_size};
};

// Each kind of work says how far our result is from PROJ's: in radii, in radians, or relatively.

struct Forward {
    using Result = impl::MapPoint;
    static constexpr const char* part = "forward";
    static void ours(const Contest& c, std::span<Result> out) {
        c.ours->forward_batch(c.degrees, out);
    }
    static void theirs(const Contest& c, std::span<Result> out) {
        c.theirs.forward(c.radians, out);
    }
    static double gap(const Contest& c, const Result& a, const Result& b) {
        return std::hypot(a.x - b.x, a.y - b.y) / c.ours->layout().surface.a;
    }
};

struct Inverse {
    using Result = impl::GeoPoint;
    static constexpr const char* part = "inverse";
    static void ours(const Contest& c, std::span<Result> out) {
        c.ours->inverse_batch(c.images, out);
    }
    static void theirs(const Contest& c, std::span<Result> out) { c.theirs.inverse(c.images, out); }
    static double gap(const Contest& /*unused*/, const Result& a, const Result& b) {
        return std::hypot(a.lon * one_degree - b.lon, a.lat * one_degree - b.lat);
    }
};

struct Factors {
    using Result = impl::Tissot;
    static constexpr const char* part = "tissot";
    static void ours(const Contest& c, std::span<Result> out) {
        c.ours->tissot_batch(c.degrees, out);
    }
    static void theirs(const Contest& c, std::span<Result> out) { c.theirs.tissot(c.radians, out); }
    static double gap(const Contest& /*unused*/, const Result& a, const Result& b) {
        return std::hypot(a.a - b.a, a.h - b.h, a.k - b.k) / a.a;
    }
};

/// The gap that 99% of the points are within. PROJ's finite differences fail beside a seam.
template <class Work>
double usual_gap(const Contest& contest) {
    std::vector<typename Work::Result> ours(batch_size);
    std::vector<typename Work::Result> theirs(batch_size);
    Work::ours(contest, ours);
    Work::theirs(contest, theirs);
    std::vector<double> gaps;
    for (std::size_t i = 0; i < batch_size; ++i) {
        const double gap = Work::gap(contest, ours[i], theirs[i]);
        gaps.push_back(std::isnan(gap) ? HUGE_VAL : gap);
    }
    std::ranges::sort(gaps);
    return gaps[batch_size * 99 / 100];
}

template <class Result, class Batch>
void time_batch(benchmark::State& state, std::size_t count, const Batch& batch) {
    std::vector<Result> out(count);
    for ([[maybe_unused]] const auto iteration : state) {
        batch(out);
        benchmark::DoNotOptimize(out.data());
        benchmark::ClobberMemory();
    }
    state.counters["points"] = static_cast<double>(count);
}

template <class Work>
void add_contest(const std::string& example, const std::shared_ptr<const Contest>& contest) {
    using Result = typename Work::Result;
    const auto add_contender = [&](std::string_view contender, const auto& body) {
        add(fmt::format("{}/{}/{}", Work::part, example, contender), body)
            ->MinTime(0.02)
            ->Repetitions(3);
    };
    add_contender("proj", [contest](benchmark::State& state) {
        time_batch<Result>(state, batch_size, [&](auto& out) { Work::theirs(*contest, out); });
        state.counters["gap"] = std::min(usual_gap<Work>(*contest), 1.0);
    });
    for (const std::string_view path : impl::simd_paths()) {
        add_contender(path, [contest, path](benchmark::State& state) {
            impl::select_simd_path(path);
            time_batch<Result>(state, batch_size, [&](auto& out) { Work::ours(*contest, out); });
            impl::select_simd_path(impl::simd_paths().back());
        });
    }
}

void add_threads() {
    for (const int threads : {1, 2}) {
        add(fmt::format("threads/wintri/jobs {}", threads),
            [threads](benchmark::State& state) {
                const impl::ProjectionPtr map = impl::make_projection("wintri");
                const std::vector<impl::GeoPoint> points = scattered_points(1'000'000);
                tbb::task_arena arena(threads);
                time_batch<impl::MapPoint>(state, points.size(), [&](auto& out) {
                    arena.execute([&] { impl::parallel_forward(*map, points, out); });
                });
            })
            ->UseRealTime()
            ->MinTime(0.2)
            ->Repetitions(3);
    }
}

/// PROJ 9.1 draws eqc on a sphere, whatever the ellipsoid.
bool is_shared(const CatalogueEntry& entry, bool on_ellipsoid) {
    return entry.in_proj && !(entry.name == "eqc" && on_ellipsoid);
}

}  // namespace

void add_batches() {
    for (const CatalogueEntry& entry : catalogue()) {
        for (const std::string& example : entry.examples) {
            const bool on_ellipsoid = example.find("+ellps") != std::string::npos;
            if (!is_shared(entry, on_ellipsoid)) {
                continue;
            }
            const auto contest =
                std::make_shared<const Contest>(on_ellipsoid ? example : example + " +R=6371000");
            add_contest<Forward>(example, contest);
            if (contest->theirs.has_inverse()) {
                add_contest<Inverse>(example, contest);
            }
            add_contest<Factors>(example, contest);
        }
    }
    add_threads();
}

}  // namespace cartaudit::benchmarks
