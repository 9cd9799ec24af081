#include "project/plain_point.hpp"

#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "project/point_line.hpp"
#include "support/random.hpp"

using namespace cartaudit;

BOOST_AUTO_TEST_SUITE(plain_point_test)

BOOST_AUTO_TEST_CASE(the_quick_way_and_the_full_one_read_the_same_point) {
    const std::vector<std::string> words{"1",    "-20",  "234", "1.5", "6.371", "6,371", "0,5",
                                         "1e3",  ".5",   "30",  "",    "N",     "E",     "x",
                                         "10^3", "name", "deg", "-",   "*",     "#",     "15'"};
    const std::vector<std::string> gaps{" ", "\t", ",", ";", "  ", ", ", "\t\t"};
    const std::vector<PointFormat> formats{
        {},
        {.angles = false},
        {.stated_mark = DecimalMark::point},
        {.first_mark = DecimalMark::comma, .first_delimiter = ' '},
        {.angles = false, .first_mark = DecimalMark::comma, .first_delimiter = '\t'},
        {.angles = false, .stated_mark = DecimalMark::comma, .first_delimiter = ';'},
        {.header_delimiter = ',', .columns = {2, 1}},
        {.first_delimiter = ' ', .columns = {1, 0}},
    };
    Random random(4);
    int compared = 0;
    for (int trial = 0; trial < 100'000; ++trial) {
        const PointFormat& format = formats[random.below(formats.size())];
        const std::string& usual = gaps[random.below(gaps.size())];
        std::string line = words[random.below(11)];
        for (auto more = 1 + random.below(5); more > 0; --more) {
            line += random.below(5) == 0 ? gaps[random.below(gaps.size())] : usual;
            line += words[random.below(random.below(2) == 0 ? 10 : words.size())];
        }
        std::string scratch;
        if (const auto plain = read_plain_point(line, format, scratch)) {
            PointLine full{.kind = LineKind::dropped};
            BOOST_TEST_CONTEXT('[' << line << "] in format " << &format - formats.data()) {
                BOOST_CHECK_NO_THROW(full = read_point_line(line, format));
                BOOST_TEST((full.kind == LineKind::point &&
                            full.coordinates[0].value() == plain->coordinates[0] &&
                            full.coordinates[1].value() == plain->coordinates[1]));
            }
            ++compared;
        }
    }
    BOOST_TEST(compared > 5000);
}

BOOST_AUTO_TEST_SUITE_END()
