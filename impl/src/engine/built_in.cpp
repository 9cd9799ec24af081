// make_projection: reads the parameters, and builds the named formula on every path.
#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "cartaudit/impl/projection.hpp"
#include "composition/fine_ordinate.hpp"
#include "engine/engine.hpp"
#include "results.hpp"

namespace cartaudit::impl {
namespace {

class Request final : public Setup {
public:
    Request(std::string_view name, const Parameters& parameters, const Ellipsoid& ellipsoid)
        : name_(name), parameters_(parameters), ellipsoid_(ellipsoid) {
        layout_.surface = Ellipsoid::sphere(ellipsoid.a);
        layout_.symmetric = true;
        layout_.lon_0 = number("lon_0", 0);
        origin_ = {number("x_0", 0), number("y_0", 0)};
    }

    bool wants(const char* name) override {
        offered_.emplace_back(name);
        return name == name_;
    }

    [[nodiscard]] bool has(const char* parameter) const override {
        return parameters_.contains(parameter);
    }

    double number(const char* parameter, double otherwise) override {
        known_.emplace_back(parameter);
        const auto given = parameters_.find(parameter);
        if (given == parameters_.end()) {
            return otherwise;
        }
        if (!std::isfinite(given->second)) {
            refuse(given->first + " must be a finite number");
        }
        return given->second;
    }

    void require(bool holds, const char* rule) const override {
        if (!holds) {
            refuse(rule);
        }
    }

    const Ellipsoid& ellipsoid() override {
        require(ellipsoid_.b > 0 && ellipsoid_.b <= ellipsoid_.a && ellipsoid_.e2 >= 0,
                "an ellipsoid needs 0 < b <= a");
        return layout_.surface = ellipsoid_;
    }

    void break_symmetry() override { layout_.symmetric = false; }
    void add_lon_seam(double lon) override { add_seam(layout_.lon_seams, lon); }
    void add_lat_seam(double lat) override { add_seam(layout_.lat_seams, lat); }

    void add_lobe(double west, double east, double south, double north) override {
        layout_.lobes.push_back({west, east, south, north});
    }

    [[nodiscard]] Frame frame() const override {
        return {layout_.surface, layout_.lon_0, origin_, layout_.symmetric};
    }

    [[nodiscard]] const Layout& layout() const { return layout_; }
    [[nodiscard]] const std::vector<std::string_view>& offered() const { return offered_; }

    void refuse_unread_parameters() const {
        for (const auto& [parameter, value] : parameters_) {
            if (std::ranges::find(known_, parameter) == known_.end()) {
                std::string message = "unknown parameter '" + parameter + "'; it takes";
                for (const std::string_view name : known_) {
                    message.append(" ").append(name);
                }
                refuse(message);
            }
        }
    }

private:
    [[noreturn]] void refuse(const std::string& reason) const {
        throw std::invalid_argument(std::string(name_) + ": " + reason);
    }

    void add_seam(std::vector<double>& seams, double seam) const {
        for (const double place : {seam, layout_.symmetric ? -seam : seam}) {
            if (const auto at = std::ranges::lower_bound(seams, place);
                at == seams.end() || *at != place) {
                seams.insert(at, place);
            }
        }
    }

    std::string_view name_;
    const Parameters& parameters_;
    Ellipsoid ellipsoid_;
    Layout layout_;
    MapPoint origin_;
    std::vector<std::string_view> known_;
    std::vector<std::string_view> offered_;
};

class BuiltIn final : public Projection, public FineOrdinate {
public:
    BuiltIn(std::string_view name, const Parameters& parameters, const Ellipsoid& ellipsoid) {
        for (std::size_t index = 0; index < path_count(); ++index) {
            Request request(name, parameters, ellipsoid);
            std::unique_ptr<const Engine> engine(path_at(index).make_engine(request));
            if (!engine) {
                throw std::invalid_argument("unknown projection '" + std::string(name) + "'");
            }
            request.refuse_unread_parameters();
            engines_.push_back(std::move(engine));
            layout_ = request.layout();
        }
    }

    [[nodiscard]] const Layout& layout() const override { return layout_; }

    [[nodiscard]] std::optional<MapPoint> forward(const GeoPoint& point) const override {
        return one<MapPoint>(point);
    }

    [[nodiscard]] std::optional<Jacobian> jacobian(const GeoPoint& point) const override {
        return one<Jacobian>(point);
    }

    [[nodiscard]] std::optional<MeridianDerivatives> meridian_derivatives(
        const GeoPoint& point) const override {
        return one<MeridianDerivatives>(point);
    }

    [[nodiscard]] std::optional<GeoPoint> inverse(const MapPoint& point) const override {
        return one<GeoPoint>(point);
    }

    [[nodiscard]] std::optional<Tissot> tissot(const GeoPoint& point) const override {
        return one<Tissot>(point);
    }

    void forward_batch(std::span<const GeoPoint> points, std::span<MapPoint> out) const override {
        many(points, out);
    }

    void inverse_batch(std::span<const MapPoint> points, std::span<GeoPoint> out) const override {
        many(points, out);
    }

    void jacobian_batch(std::span<const GeoPoint> points, std::span<Jacobian> out) const override {
        many(points, out);
    }

    void tissot_batch(std::span<const GeoPoint> points, std::span<Tissot> out) const override {
        many(points, out);
    }

    void fine_y_batch(std::span<const GeoPoint> points, std::span<FineY> out) const override {
        many(points, out);
    }

private:
    template <class Result, class Point>
    [[nodiscard]] std::optional<Result> one(const Point& point) const {
        Result result;
        engines_[selected_path()]->run(&point, &result, 1);
        return if_finite(result);
    }

    template <class Point, class Result>
    void many(std::span<const Point> points, std::span<Result> out) const {
        require_one_length(points.size(), out.size());
        engines_[selected_path()]->run(points.data(), out.data(), points.size());
    }

    std::vector<std::unique_ptr<const Engine>> engines_;  ///< One for each path.
    Layout layout_;
};

}  // namespace

Decimal shortest_decimal(double x) {
    // Among everyday numbers: one with at most 15 digits, none further than 22 places down.
    double scale = 1;
    for (int places = 0; places <= 22 && std::abs(x * scale) < 1e15; ++places) {
        const double digits = std::nearbyint(x * scale);
        if (digits / scale == x) {
            return {x, std::fma(-x, scale, digits) / scale};
        }
        scale *= 10;
    }
    return {x, 0};
}

ProjectionPtr make_projection(std::string_view name, const Parameters& parameters,
                              const Ellipsoid& ellipsoid) {
    return std::make_shared<BuiltIn>(name, parameters, ellipsoid);
}

std::vector<std::string_view> projection_names() {
    const Parameters none;
    Request census("", none, {});
    const std::unique_ptr<const Engine> nothing(path_at(0).make_engine(census));
    std::vector<std::string_view> names = census.offered();
    std::ranges::sort(names);
    return names;
}

}  // namespace cartaudit::impl
