#include "text/decode.hpp"

#include <boost/test/unit_test.hpp>
#include <string>

#include "refusal.hpp"

using namespace cartaudit;
using namespace std::string_literals;

BOOST_AUTO_TEST_SUITE(decode_test)

BOOST_AUTO_TEST_CASE(each_encoding_is_detected_and_saved_again_as_it_was) {
    for (const std::string& bytes : {
             "é –5°\r\n"s,
             "\xEF\xBB\xBFé –5°\r\n"s,
             "\xE9 \x96\x35\xB0\r\n"s,
             "\xFF\xFE\xE9\0 \0\x13\x20\x35\0\xB0\0\r\0\n\0"s,
             "\xE9\0 \0\x13\x20\x35\0\xB0\0\r\0\n\0"s,
             "\xFE\xFF\0\xE9\0 \x20\x13\0\x35\0\xB0\0\r\0\n"s,
             "\0\xE9\0 \x20\x13\0\x35\0\xB0\0\r\0\n"s,
         }) {
        const Text text = decode(bytes, {"t.csv"});
        BOOST_TEST(text.utf8 == "é –5°\r\n");
        BOOST_TEST(encode(text) == bytes);
    }
}

BOOST_AUTO_TEST_CASE(a_doubtful_byte_in_a_number_needs_a_stated_encoding) {
    const std::string dos = "lat\r45\xF8\r";
    BOOST_TEST(is_refused([&] { decode(dos, {"t.csv"}); }, "t.csv:2: "));
    BOOST_TEST(is_refused([&] { decode(dos, {"t.csv"}); }, "--encoding"));
    BOOST_TEST(decode(dos, {"t.csv"}, "cp850").utf8 == "lat\r45°\r");
}

BOOST_AUTO_TEST_CASE(what_is_not_text_is_refused) {
    BOOST_TEST(is_refused([] { decode("PK\3\4", {"t.xlsx"}); }, "t.xlsx: this file is a workbook"));
    BOOST_TEST(is_refused([] { decode("a line\nand a\0"s, {"t"}); }, "t:2: this is not text"));
    BOOST_TEST(is_refused([] { decode("\xEF\xBB\xBF\n\xB0", {"t"}); }, "t:2: a byte here"));
    BOOST_TEST(is_refused([] { decode("\xFF\xFE\x35\0\x35"s, {"t"}); }, "not UTF-16LE"));
    BOOST_TEST(is_refused([] { decode("5", {"t"}, "latin-99"); }, "unknown encoding 'latin-99'"));
    BOOST_TEST(is_refused([] { encode({.utf8 = "φ", .encoding = "CP1252"}); }, "cannot be"));
}

BOOST_AUTO_TEST_CASE(a_file_that_is_missing_or_endless_is_refused) {
    BOOST_TEST(is_refused([] { read_text("no-such-file.csv"); }, "no-such-file.csv: cannot read"));
    BOOST_TEST(is_refused([] { read_text("."); }, "cannot read"));
    BOOST_TEST(is_refused([] { read_text("/dev/zero"); }, "limit of 64 MiB"));
}

BOOST_AUTO_TEST_SUITE_END()
