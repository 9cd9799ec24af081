// The one file that includes Boost.Geometry, which is slow to compile.
#include "regions/box_index.hpp"

// Boost 1.74 includes headers that it has itself deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/iterator/function_output_iterator.hpp>
#include <utility>

namespace cartaudit::regions {
namespace {

namespace geometry = boost::geometry;
using PlaneBox = geometry::model::box<geometry::model::point<double, 2, geometry::cs::cartesian>>;
using IndexEntry = std::pair<PlaneBox, std::size_t>;

PlaneBox plane_box(const Bounds& bounds) {
    return {{bounds.west, bounds.south}, {bounds.east, bounds.north}};
}

}  // namespace

struct BoxIndex::Tree {
    explicit Tree(const std::vector<IndexEntry>& packed) : entries(packed) {}
    geometry::index::rtree<IndexEntry, geometry::index::linear<8>> entries;
};

BoxIndex::BoxIndex(const std::vector<Bounds>& boxes) {
    std::vector<IndexEntry> entries;
    entries.reserve(boxes.size());
    for (const Bounds& bounds : boxes) {
        entries.emplace_back(plane_box(bounds), entries.size());
    }
    tree_ = std::make_shared<const Tree>(entries);
}

void BoxIndex::for_each_meeting(const Bounds& bounds,
                                const std::function<void(std::size_t)>& visit) const {
    const auto found = [&](const IndexEntry& entry) { visit(entry.second); };
    tree_->entries.query(geometry::index::intersects(plane_box(bounds)),
                         boost::make_function_output_iterator(found));
}

}  // namespace cartaudit::regions
