#include "text/table.hpp"

#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <string>
#include <vector>

#include "refusal.hpp"
#include "support/limits.hpp"
#include "support/random.hpp"
#include "text/csv.hpp"

using namespace cartaudit;

namespace {

Table table_of(const std::string& text, const std::vector<std::string>& wanted = {}) {
    return parse_table(text, {"t.csv", 1}, {.wanted_columns = wanted});
}

/// The values in the wanted columns, a row at a time; _ stands for an empty cell.
std::string values_of(const Table& table, const std::vector<std::string>& wanted) {
    std::string values;
    for (const Table::Row& row : table.rows) {
        for (const std::string& name : wanted) {
            const std::string& cell = row.cells.at(table.column(name).value());
            values += cell.empty() ? "_ "
                                   : fmt::format("{} ", parse_printed(cell, table.decimal).value());
        }
    }
    return values;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(table_test)

BOOST_AUTO_TEST_CASE(a_table_has_the_same_values_however_it_was_saved) {
    const std::vector<std::string> wanted{"lat", "arc_km"};
    for (const char* text : {
             "lat,arc_km\n10.5,1161.25\n-0.5,-55.287\n",
             "lat, arc_km\r10.5, 1161.25\r-0.5, -55.287",
             "\"lat\",\"arc_km\"\r\n\"10,5\",\"1.161,25\"\r\n\"-0,5\",\"-55,287\"\r\n",
             "sep=;\nLAT;Arc km;\n10,5;1 161,25;\n;;\n−0,5;−55,287;\n",
             "Table 2, arcs\n\nlat\tarc_km\n10°30'\t1161.25\n0°30'00\"S\t-55.287\n",
             "Arcs by lat,,\n,,\n,lat,arc_km\n,10.5,1161.25\n,-0.5,-55.287\n,,\nSource: me,,\n1) "
             "See the text\n",
             "lat,arc_km\n(deg),(km)\n10.5,'1161.25\nlat,arc_km\n-0.5,=\"-55.287\"\n",
             "# made by hand\n#lat,arc_km\n10.5,1161.25\n# south\n-0.5,-55.287\nAfter Lewis, "
             "1927\n",
             "| lat (°) | **arc_km** |\n|--:|:--|\n| 10.5 | 1161.25 |\n| -0.5 | -55.287 |\n\nA "
             "note.",
             "```csv\nid,lat,arc_km\n,-,km\na,10.5,1161.25\nb,-0.5,-55.287\nTotal,10,1105\n```\n",
             "place    lat      arc km\nCape A   10.5     1 161.25\nB 2      0.5 S    -55.287\n",
             "The lat and arc_km of two\nplace lat arc km\nCape A 10° 30' N 1 161.25\n"
             "Cape 2 -0.5 -5.5287 × 10¹\n* Rounded to 3 places\n",
         }) {
        BOOST_TEST_CONTEXT(text) {
            BOOST_CHECK_NO_THROW(BOOST_TEST(values_of(table_of(text, wanted), wanted) ==
                                            "10.5 1161.25 -0.5 -55.287 "));
        }
    }
}

BOOST_AUTO_TEST_CASE(the_header_is_found_with_no_wanted_column) {
    const Table table = table_of("Table 2, scales\nname,k\nEckert VI,0.5\nMollweide,0.7\n");
    BOOST_TEST(table.columns == (std::vector<std::string>{"name", "k"}));
    BOOST_TEST(table.rows.size() == 2U);
}

BOOST_AUTO_TEST_CASE(rows_know_their_lines) {
    const Table table = parse_table("a,b\r\n\"x\r\ny\",1\r\n\r\nz,2\r\nNote: a", {"case.md", 10});
    BOOST_TEST(table.rows.at(0).line == 11U);
    BOOST_TEST(table.rows.at(1).line == 14U);
    BOOST_TEST(table.footnote_lines == std::vector<std::size_t>{15});
}

BOOST_AUTO_TEST_CASE(missing_cells_and_dashes_are_empty) {
    BOOST_TEST(values_of(table_of("a,b\n1,\n2\n3,—\nn/a,4\n"), {"a", "b"}) == "1 _ 2 _ 3 _ _ 4 ");
    BOOST_TEST(values_of(table_of("a b\n– 1\n2 3\n"), {"a", "b"}) == "_ 1 2 3 ");
}

BOOST_AUTO_TEST_CASE(a_mistyped_last_row_is_not_taken_for_a_footnote) {
    for (const char* text : {"a,b\n1,2\nl0,3\n", "a,b\nEckert,2\nMollweide,0.7x7\n",
                             "a,b\n1,2\n3,oops\n", "a,b\n1,2\nabout 20,0.7\n",
                             "a,b\n1,2\n,about 3\n", "a,b\n1,2\n12 miles,\n", "a,b\n1,2\n#3,4\n"}) {
        BOOST_TEST(table_of(text).rows.size() == 2U, text);
    }
}

BOOST_AUTO_TEST_CASE(an_exact_name_wins_and_a_tie_is_refused) {
    const Table table = table_of("A,a,Lat,LAT\n1,2,3,4\n");
    BOOST_TEST(table.column("a").value() == 1U);
    BOOST_TEST(!table.column("b").has_value());
    BOOST_TEST(is_refused([&] { (void)table.column("lat"); }, "t.csv:1: 'lat' may mean column 3"));
}

BOOST_AUTO_TEST_CASE(the_decimal_mark_needs_evidence_that_agrees) {
    BOOST_TEST(values_of(table_of("r;k\n6,371;0,5\n"), {"r"}) == "6.371 ");
    BOOST_TEST(values_of(table_of("r;k\n6,371;0.5\n"), {"r"}) == "6371 ");
    BOOST_TEST(values_of(table_of("r\n6,371\n0,5\n"), {"r"}) == "6.371 0.5 ");
    BOOST_TEST(values_of(table_of("s;r\n3.1;6,371\n3.2;0,5\n", {"r"}), {"r"}) == "6.371 0.5 ");
    for (const char* text : {"r;k\n6,371;5\n", "r;k\n6,371;0,5\n1;0.5\n"}) {
        BOOST_TEST(is_refused([&] { values_of(table_of(text), {"r"}); }, "ambiguous"));
    }
}

BOOST_AUTO_TEST_CASE(what_cannot_be_read_is_refused_at_its_line) {
    const auto refused = [](const std::string& text, const char* words) {
        return is_refused([&] { table_of(text, {"a", "b"}); }, words);
    };
    BOOST_TEST(refused("", "no header"));
    BOOST_TEST(refused("1,2\n3,4\n", "no header"));
    BOOST_TEST(refused("a,b\n1,2\n1,5,2,5\n", "t.csv:3: this row has 4 cells"));
    BOOST_TEST(refused("a,b\n1,2\n\"3,4\n5,6\n", "t.csv:3: a quotation mark"));
    BOOST_TEST(refused("a b\n1 2\n3\n", "t.csv:3: this row has 1 cells"));
    BOOST_TEST(refused("a b\n1 2\n1 234 567\n", "t.csv:3: this row has 3 cells"));
    BOOST_TEST(refused("a,b\n1,2\n1" + std::string(limits::columns, ','), "limit"));
}

BOOST_AUTO_TEST_CASE(a_written_formula_cannot_run_and_a_negative_number_stays_one) {
    BOOST_TEST(csv_row({"-1.5e-3", "+2", "=1+1", "-1+A1", " @x", "-inf", "a\"b", "x;=1", ""}) ==
               "-1.5e-3,+2,'=1+1,'-1+A1,' @x,'-inf,\"a\"\"b\",\"x;=1\",\n");
}

BOOST_AUTO_TEST_CASE(any_written_table_is_read_back) {
    Random random(3);
    const std::vector<std::string> pieces{"a", "é", " ", ",", ";", "\t", "\"", "\n", "\r\n", "|"};
    for (int trial = 0; trial < 200; ++trial) {
        const char delimiter = ",;\t"[random.below(3)];
        const char* line_end = std::vector{"\n", "\r\n", "\r"}[random.below(3)];
        std::string text = fmt::format("{}name{}value{}", random.below(2) == 0 ? "A title\n" : "",
                                       delimiter, line_end);
        std::vector<std::vector<std::string>> written(1 + random.below(8));
        for (auto& cells : written) {
            cells = {"x", fmt::format("{:.4f}", random.uniform(-100, 100))};
            for (auto count = random.below(6); count > 0; --count) {
                cells[0] += pieces[random.below(pieces.size())];
            }
            cells[0] += 'y';
            text += csv_cell(cells[0]) + delimiter + csv_cell(cells[1]) + line_end;
        }
        std::vector<std::vector<std::string>> read;
        for (const Table::Row& row : table_of(text, {"value"}).rows) {
            read.push_back(row.cells);
        }
        BOOST_TEST((read == written), text);
    }
}

BOOST_AUTO_TEST_SUITE_END()
