// Where the portable code meets the code that is compiled once for each SIMD path.
//
// Nothing here is inline. An inline function compiled with AVX could be the copy that the linker
// keeps, and then fail on a processor without it.
#pragma once

#include <cstddef>

#include "cartaudit/impl/distortion/tissot.hpp"

namespace cartaudit::impl {

struct FineY;
struct MeridianDerivatives;

/// A number as it would be typed: head + tail is the shortest decimal that rounds to head.
struct Decimal {
    double head = 0;
    double tail = 0;
};

Decimal shortest_decimal(double x);

/// What a formula reads its parameters from, and reports its layout to.
class Setup {
public:
    /// Offers a projection's name, and says whether that is the one to build.
    virtual bool wants(const char* name) = 0;

    [[nodiscard]] virtual bool has(const char* parameter) const = 0;
    /// Reading a parameter is what makes it known: any other is refused.
    virtual double number(const char* parameter, double otherwise) = 0;
    /// Throws std::invalid_argument, quoting `rule`, unless it holds.
    virtual void require(bool holds, const char* rule) const = 0;
    /// A formula that never asks for the ellipsoid is drawn on the sphere of radius a.
    virtual const Ellipsoid& ellipsoid() = 0;

    /// A formula sees only the north-eastern quadrant, unless it calls this.
    virtual void break_symmetry() = 0;
    /// Seams, in degrees. On a symmetric map each is mirrored.
    virtual void add_lon_seam(double lon) = 0;
    virtual void add_lat_seam(double lat) = 0;
    virtual void add_lobe(double west, double east, double south, double north) = 0;

    /// What a formula has reported so far, and the parameters that every projection takes.
    struct Frame {
        Ellipsoid surface;
        double lon_0 = 0;
        MapPoint origin;
        bool symmetric = true;
    };
    [[nodiscard]] virtual Frame frame() const = 0;

    virtual ~Setup();
};

/// A built-in projection on one path. A point with no result gets NaN in every field.
class Engine {
public:
    Engine();
    virtual ~Engine();

    virtual void run(const GeoPoint* points, MapPoint* out, std::size_t count) const = 0;
    virtual void run(const MapPoint* points, GeoPoint* out, std::size_t count) const = 0;
    virtual void run(const GeoPoint* points, Jacobian* out, std::size_t count) const = 0;
    virtual void run(const GeoPoint* points, MeridianDerivatives* out, std::size_t count) const = 0;
    virtual void run(const GeoPoint* points, Tissot* out, std::size_t count) const = 0;
    virtual void run(const GeoPoint* points, FineY* out, std::size_t count) const = 0;
};

/// The entry points of one path.
struct Path {
    const char* name;
    /// The caller owns the engine. It is null if `setup` wants none of the names.
    Engine* (*make_engine)(Setup& setup);
    void (*indicatrices)(const GeoPoint* points, const Jacobian* jacobians, Tissot* out,
                         std::size_t count, const Ellipsoid& surface);
};

/// The paths that this processor runs count from 0, the portable one, to the widest.
std::size_t path_count();
const Path& path_at(std::size_t index);
std::size_t selected_path();

}  // namespace cartaudit::impl
