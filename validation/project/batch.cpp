#include "project/batch.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "project/line_stream.hpp"
#include "project/plain_point.hpp"
#include "support/establish.hpp"
#include "text/decode.hpp"

namespace cartaudit {
namespace {

using reference::Real;
using ExactPoint = std::array<PrintedNumber, 2>;

constexpr std::size_t factor_count = 6;

void append_stars(std::string& out, std::size_t count) {
    for (; count > 0; --count) {
        out += "* ";
    }
}

/// The shortest decimal that reads back as `value`.
void append_double(std::string& out, double value) {
    if (!std::isfinite(value)) {
        append_stars(out, 1);
        return;
    }
    std::array<char, 32> text;
    const char* end = fmt::format_to(text.data(), FMT_COMPILE("{} "), value == 0 ? 0.0 : value);
    out.append(text.data(), static_cast<std::size_t>(end - text.data()));
}

Real exact_value(const PrintedNumber& number) {
    const Real magnitude(fmt::format("{}e{}", number.digits, number.exponent));
    return (number.negative ? -magnitude : magnitude) / number.divisor;
}

std::optional<reference::GeoPoint> place_of(const reference::Projection& projection,
                                            const ExactPoint& point, bool inverse) {
    const Real first = exact_value(point[0]);
    const Real second = exact_value(point[1]);
    if (inverse) {
        return projection.inverse({first, second});
    }
    return reference::GeoPoint{reference::radians(first), reference::radians(second)};
}

ReferenceValues coordinates_at(const reference::Projection& projection,
                               const reference::GeoPoint& place, bool inverse) {
    if (inverse) {
        return std::vector{reference::degrees(place.lon), reference::degrees(place.lat)};
    }
    const auto image = projection.forward(place);
    return image ? ReferenceValues(std::vector{image->x, image->y}) : std::nullopt;
}

ReferenceValues factors_at(const reference::Projection& projection,
                           const reference::GeoPoint& place, bool /*inverse*/) {
    const auto t = projection.tissot(place);
    if (!t) {
        return std::nullopt;
    }
    return std::vector{t->h, t->k, t->area_scale, reference::degrees(t->angular_distortion),
                       t->a, t->b};
}

}  // namespace

void Batch::answer(std::string_view text, const PointFormat& format, const Twins& twins,
                   const ProjectOptions& options) {
    lines_.clear();
    decoded_.clear();
    points_.clear();
    exact_points_.clear();
    scratch_.clear();
    scratch_.reserve(text.size() + 1);  // So it never moves from under a `rest`.
    faults_.clear();
    output_.clear();
    read(text, format, options.digits != 0);
    if (options.digits != 0) {
        answer_in_reference(twins, options);
        std::ranges::stable_sort(faults_, {}, &Fault::line);
    } else {
        answer_in_double(*twins.impl, options);
    }
}

void Batch::read(std::string_view text, const PointFormat& format, bool exactly) {
    while (!text.empty()) {
        const std::string_view line = take_line(text);
        if (const auto plain = exactly ? std::nullopt : read_plain_point(line, format, scratch_)) {
            points_.push_back(plain->coordinates);
            lines_.push_back({LineKind::point, plain->rest});
            continue;
        }
        try {
            lines_.push_back(read_in_full(line, format, exactly));
        } catch (const InputError& error) {
            faults_.push_back({lines_.size(), error.message(), exit_bad_input});
            lines_.push_back({LineKind::no_point, {}});
        }
    }
}

Batch::Line Batch::read_in_full(std::string_view bytes, const PointFormat& format, bool exactly) {
    PointLine line = read_point_line(decode(bytes, {}).utf8, format);
    if (line.kind == LineKind::point) {
        const std::array point{line.coordinates[0].value(), line.coordinates[1].value()};
        if (std::isinf(point[0]) || std::isinf(point[1])) {
            throw InputError(in_quotes(line.coordinates[std::isinf(point[0]) ? 0 : 1].text) +
                             " is too large for a coordinate; check its exponent");
        }
        if (exactly) {
            exact_points_.push_back(std::move(line.coordinates));
        } else {
            points_.push_back(point);
        }
    }
    return {line.kind, decoded_.emplace_back(std::move(line.rest))};
}

template <class WritePoint>
void Batch::write(const ProjectOptions& options, WritePoint write_point) {
    std::size_t point = 0;
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        const auto& [kind, rest] = lines_[i];
        if (kind == LineKind::dropped) {
            continue;
        }
        if (kind == LineKind::point) {
            write_point(point++, i);
        } else if (kind == LineKind::no_point) {
            append_stars(output_, options.factors ? 2 + factor_count : 2);
        }
        if (rest.empty() && kind != LineKind::copied) {
            output_.back() = '\n';
        } else {
            output_.append(rest).push_back('\n');
        }
    }
}

void Batch::answer_in_double(const impl::Projection& projection, const ProjectOptions& options) {
    std::vector<impl::GeoPoint> places(points_.size());
    std::vector<impl::MapPoint> images(points_.size());
    for (std::size_t i = 0; i < points_.size(); ++i) {
        places[i] = {points_[i][0], points_[i][1]};
        images[i] = {points_[i][0], points_[i][1]};
    }
    if (options.inverse) {
        projection.inverse_batch(images, places);
    } else {
        projection.forward_batch(places, images);
    }
    std::vector<impl::Tissot> factors(options.factors ? points_.size() : 0);
    if (options.factors) {
        projection.tissot_batch(places, factors);
    }
    write(options, [&](std::size_t i, std::size_t /*line*/) {
        append_double(output_, options.inverse ? places[i].lon : images[i].x);
        append_double(output_, options.inverse ? places[i].lat : images[i].y);
        if (options.factors) {
            const impl::Tissot& t = factors[i];
            for (const double factor : {t.h, t.k, t.area_scale, t.angular_distortion, t.a, t.b}) {
                append_double(output_, factor);
            }
        }
    });
}

void Batch::answer_in_reference(const Twins& twins, const ProjectOptions& options) {
    const auto established = [&](decltype(&factors_at) quantity) {
        const auto prepare = [&]() -> ItemComputation {
            return [&, projection = twins.reference()](std::size_t i) {
                const auto place = place_of(*projection, exact_points_[i], options.inverse);
                return place ? quantity(*projection, *place, options.inverse) : std::nullopt;
            };
        };
        return establish_each(exact_points_.size(), prepare, options.digits);
    };
    const auto append = [&](const EstablishedItem& item, std::size_t count, std::size_t line) {
        if (!item.failure.empty()) {
            faults_.push_back({line, "not converged: " + item.failure, exit_check_failed});
        }
        if (!item.values) {
            append_stars(output_, count);
            return;
        }
        for (const Established& value : *item.values) {
            output_.append(value.text).push_back(' ');
        }
    };
    const auto coordinates = established(coordinates_at);
    const auto factors = options.factors ? established(factors_at) : std::vector<EstablishedItem>();
    write(options, [&](std::size_t i, std::size_t line) {
        append(coordinates[i], 2, line);
        if (options.factors) {
            append(factors[i], factor_count, line);
        }
    });
}

}  // namespace cartaudit
