// Each parser must take any bytes, and either keep its promises or throw InputError.
// The first byte picks the parser, so the seeds in corpus/ start with its letter.

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "cases/case.hpp"
#include "catalogue/proj_string.hpp"
#include "expression/scope.hpp"
#include "project/line_stream.hpp"
#include "project/plain_point.hpp"
#include "project/preamble.hpp"
#include "support/error.hpp"
#include "text/decode.hpp"
#include "text/printed_number.hpp"
#include "text/table.hpp"
#include "text/typeset_number.hpp"

namespace cartaudit {
namespace {

void require(bool holds, const char* promise) {
    if (!holds) {
        throw std::logic_error(promise);
    }
}

/// Runs `read` where an InputError would itself break a promise.
template <class Read>
auto must_read(Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw std::logic_error(error.what());
    }
}

void fuzz_number(std::string_view text) {
    const PrintedNumber number = parse_printed(text);
    const bool comma = scan_number(text).decimal_mark == ',';
    const PrintedNumber again = must_read([&] {
        return parse_printed(print_like(number, number.negative, number.digits),
                             comma ? DecimalMark::comma : DecimalMark::point);
    });
    require(again.digits == number.digits && again.exponent == number.exponent &&
                again.divisor == number.divisor && again.unit == number.unit &&
                again.value() == number.value(),
            "a number set in its own style is the same number");
}

void fuzz_decode(std::string_view bytes) {
    const Text text = decode(bytes, {"fuzz"});
    require(must_read([&] { return encode(text); }) == bytes, "a file is saved again as it was");
}

void fuzz_table(std::string_view bytes) {
    const Table table = parse_table(decode(bytes, {"fuzz"}).utf8, {"fuzz", 1},
                                    {.wanted_columns = {"lat", "arc_km"}});
    for (const Table::Row& row : table.rows) {
        require(row.cells.size() == table.columns.size(), "a row has a cell for each column");
    }
}

void fuzz_points(std::string_view lines, bool angles) {
    PointFormat format{.angles = angles};
    Preamble preamble(format);
    while (!lines.empty()) {
        const std::string_view line = take_line(lines);
        if (!preamble.is_over() && preamble.takes(line, {"fuzz", 1})) {
            continue;
        }
        std::string scratch;
        const auto plain = read_plain_point(line, format, scratch);
        const auto read = [&] { return read_point_line(line, format); };
        const PointLine full = plain ? must_read(read) : read();
        require(!plain || (full.kind == LineKind::point &&
                           full.coordinates[0].value() == plain->coordinates[0] &&
                           full.coordinates[1].value() == plain->coordinates[1]),
                "the quick way and the full one read the same point");
    }
}

void fuzz_case(std::string_view bytes) {
    Text text = decode(bytes, {"fuzz"});
    // The key `file`, however it is spelt, would open whatever path the fuzzer made up.
    for (const char* word : {"file", "\\u", "\\U"}) {
        if (text.utf8.find(word) != std::string::npos) {
            return;
        }
    }
    parse_case(std::move(text), "fuzz.md");
}

void fuzz(char parser, std::string_view input) {
    switch (parser) {
        case 'n':
            return fuzz_number(input);
        case 'd':
            return fuzz_decode(input);
        case 't':
            return fuzz_table(input);
        case 'f':
        case 'i':
            return fuzz_points(input, parser == 'f');
        case 'p':
            parse_proj_string(input);
            return;
        case 'e':
            static_cast<void>(Scope().compile({std::string(input), {"fuzz", 1}}));
            return;
        case 'c':
            return fuzz_case(input);
        default:
            return;
    }
}

}  // namespace
}  // namespace cartaudit

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view input(reinterpret_cast<const char*>(data), size);
    try {
        if (!input.empty()) {
            cartaudit::fuzz(input.front(), input.substr(1));
        }
    } catch (const cartaudit::InputError&) {
        // A refusal is a right answer.
    }
    return 0;
}
