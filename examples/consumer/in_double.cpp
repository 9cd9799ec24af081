#include <cartaudit/impl/projection.hpp>
#include <cstdio>

namespace impl = cartaudit::impl;

int main() {  // NOLINT(bugprone-exception-escape)
    const impl::ProjectionPtr europe = impl::make_projection(
        "laea", {{"lat_0", 52}, {"lon_0", 10}, {"x_0", 4321000}, {"y_0", 3210000}},
        impl::Ellipsoid::named("GRS80").value());
    if (const auto image = europe->forward({.lon = 5, .lat = 50})) {
        std::printf("%.2f %.2f\n", image->x, image->y);
    }
}
