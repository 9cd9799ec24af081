#include <cartaudit/reference/geodesy/areas.hpp>
#include <iostream>

namespace reference = cartaudit::reference;

int main() {  // NOLINT(bugprone-exception-escape)
    const reference::Precision precision(60);
    std::cout << authalic_radius(reference::Ellipsoid::named("GRS80").value()).str(50) << '\n';
}
