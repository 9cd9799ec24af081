#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <set>
#include <string>

#include "catalogue/proj_string.hpp"
#include "functions/function.hpp"
#include "output/provenance.hpp"
#include "support/files.hpp"

using namespace cartaudit;

BOOST_AUTO_TEST_SUITE(listings_test)

BOOST_AUTO_TEST_CASE(every_twin_is_a_file_on_both_sides) {
    std::set<std::string> twins;
    for (const Function& function : functions()) {
        if (!function.twin.empty()) {
            twins.insert(function.twin);
        }
    }
    for (const CatalogueEntry& entry : catalogue()) {
        auto own = twins_of(parse_proj_string(entry.examples.front()));
        BOOST_TEST(!own.empty(), entry.name << " names no twin");
        twins.merge(own);
    }
    BOOST_TEST(twins.contains("geodesy/latitudes"));
    for (const std::string& twin : twins) {
        for (const char* side : {"reference", "impl"}) {
            const auto file = bundled("code") / side / "src" / (twin + ".cpp");
            BOOST_TEST(std::filesystem::is_regular_file(file), file << " does not exist");
        }
    }
}

BOOST_AUTO_TEST_SUITE_END()
