// Carries lines and rings from the globe to a map, with no stroke across a cut.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "cartaudit/impl/projection.hpp"
#include "report/geometry.hpp"

namespace cartaudit::drawing {

/// x0, y0, x1, y1, ... on the page, where y grows downwards.
using Stroke = std::vector<int>;
using Strokes = std::vector<Stroke>;

/// A map is drawn piece by piece: the lobes of an interrupted one, or else the whole globe cut
/// opposite its central meridian. The longitudes of a piece count from that meridian.
///
/// Throws std::domain_error if the projection has no extent, or is too rough to follow.
class Canvas {
public:
    /// About how many page units the map's longer side takes.
    static constexpr double size = 4000;

    explicit Canvas(const impl::Projection& projection);

    [[nodiscard]] const std::vector<Box>& pieces() const { return pieces_; }
    /// Page units to a map unit.
    [[nodiscard]] double scale() const { return scale_; }
    /// No line so far has met a jump or a place with no image, so rings can be filled.
    [[nodiscard]] bool unbroken() const { return unbroken_; }

    /// A point of `piece`, moved just inside it, with its longitude from Greenwich.
    [[nodiscard]] impl::GeoPoint on_globe(const Box& piece, const impl::GeoPoint& point) const;
    [[nodiscard]] std::optional<impl::MapPoint> on_page(const impl::GeoPoint& point) const;

    /// These take longitudes from Greenwich.
    void add_line(const GeoPath& line, Strokes& out);
    void add_ring(const GeoPath& ring, Strokes& out);
    /// `path` lies within `piece`.
    void add_path(const Box& piece, const GeoPath& path, Strokes& out);
    /// The sides of the pieces, except where the map runs on across them.
    Strokes outline();

private:
    struct Vertex {
        impl::GeoPoint place;
        std::optional<impl::MapPoint> image;  ///< None breaks the line.
    };

    void find_extent();
    [[nodiscard]] double last_latitude(double pole) const;
    [[nodiscard]] Vertex vertex(const Box& piece, const impl::GeoPoint& place);
    void bisect(const Box& piece, const Vertex& from, const Vertex& to, int depth,
                std::vector<Vertex>& out);
    std::vector<Vertex> trace(const Box& piece, const GeoPath& path);
    [[nodiscard]] std::vector<GeoPath> turns_of(const GeoPath& path) const;
    static void add_strokes(const std::vector<Vertex>& vertices, Strokes& out);

    const impl::Projection* projection_;
    std::vector<Box> pieces_;
    double south_ = -90;
    double north_ = 90;
    impl::MapPoint centre_;
    double reach_ = 0;
    double scale_ = 1;
    bool unbroken_ = true;
    std::size_t vertices_ = 0;
};

/// The ring around `box`.
GeoPath ring_around(const Box& box);

}  // namespace cartaudit::drawing
