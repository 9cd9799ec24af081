#include "text/decode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/locale/utf.hpp>
#include <cerrno>
#include <cstring>
#include <fstream>

#include "support/limits.hpp"
#include "text/numeral.hpp"
#include "text/records.hpp"
#include "text/transcoder.hpp"

namespace cartaudit {
namespace {

constexpr std::string_view name_the_encoding =
    "save the file as UTF-8, or name its encoding with --encoding (such as windows-1250)";

/// The place that follows `before`, in a text that starts at `origin`.
Location place_after(std::string_view before, Location origin) {
    origin.line = std::max<std::size_t>(origin.line, 1) + count_line_ends(before);
    return origin;
}

/// The length of the longest start of `bytes` that is UTF-8.
std::size_t valid_utf8_length(std::string_view bytes) {
    namespace utf = boost::locale::utf;
    for (auto next = bytes.begin(); next != bytes.end();) {
        const auto start = next;
        if (!utf::is_valid_codepoint(utf::utf_traits<char>::decode(next, bytes.end()))) {
            return static_cast<std::size_t>(start - bytes.begin());
        }
    }
    return bytes.size();
}

/// The first byte that is part of a number and is no sign of Windows-1252 that belongs in one.
/// Letters in words may come out wrong in the wrong code page, but they change no verdict.
std::size_t first_doubtful_byte(std::string_view bytes) {
    // … ‘ ’ “ ” – — no-break space ° ± ² ³ ´ µ · ¹ º × and the signs that stand beside numbers:
    // € † ‡ ‰ £ § © « »
    constexpr std::string_view signs =
        "\x85\x91\x92\x93\x94\x96\x97\xA0\xB0\xB1\xB2\xB3\xB4\xB5\xB7\xB9\xBA\xD7"
        "\x80\x86\x87\x89\xA3\xA7\xA9\xAB\xBB";
    const auto doubtful = [&](char c) {
        return static_cast<unsigned char>(c) >= 0x80 && signs.find(c) == std::string_view::npos;
    };
    for (std::size_t start = 0; start < bytes.size();) {
        const std::string_view word =
            bytes.substr(start, bytes.find_first_of(" \t\r\n,;|=", start) - start);
        const auto byte = std::ranges::find_if(word, doubtful);
        if (byte != word.end() && std::ranges::any_of(word, is_digit) &&
            word.find_first_of("abcfghijklmnopqrstuvwyzABCDFGHIJKLMOPQRTUVYZ") ==
                std::string_view::npos) {
            return start + static_cast<std::size_t>(byte - word.begin());
        }
        start += word.size() + 1;
    }
    return std::string_view::npos;
}

std::string guess_encoding(std::string_view bytes, const Location& origin) {
    if (valid_utf8_length(bytes) == bytes.size()) {
        return "UTF-8";
    }
    const std::size_t at = first_doubtful_byte(bytes);
    if (at != std::string_view::npos && bytes.find('\0') == std::string_view::npos) {
        throw InputError(
            fmt::format("the file is not UTF-8, and what the byte 0x{:02X} in a number here means "
                        "depends on the code page; {}",
                        static_cast<unsigned char>(bytes[at]), name_the_encoding),
            place_after(bytes.substr(0, at), origin));
    }
    return "WINDOWS-1252";
}

Text decode_unplaced(std::string_view bytes, const Location& origin, const std::string& encoding) {
    const Signature signature = read_signature(bytes, encoding);
    bytes.remove_prefix(signature.mark_bytes);
    Text text{
        .encoding = signature.encoding.empty() ? guess_encoding(bytes, origin) : signature.encoding,
        .byte_order_mark = signature.mark_bytes != 0,
    };
    if (text.encoding == "UTF-8") {
        text.utf8 = bytes;
        bytes = {};
    } else {
        Transcoder transcoder(text.encoding, "UTF-8");
        transcoder.convert(bytes, text.utf8);
        transcoder.finish(text.utf8);
    }
    const std::string_view valid(text.utf8.data(), valid_utf8_length(text.utf8));
    if (const std::size_t zero = valid.find('\0'); zero != std::string_view::npos) {
        throw InputError(
            fmt::format("this is not text: it holds a zero byte; {}", name_the_encoding),
            place_after(valid.substr(0, zero), origin));
    }
    if (!bytes.empty() || valid.size() != text.utf8.size()) {
        throw InputError(
            fmt::format("a byte here is not {}; {}",
                        signature.encoding.empty() ? "UTF-8 or Windows-1252" : text.encoding,
                        name_the_encoding),
            place_after(valid, origin));
    }
    return text;
}

}  // namespace

Text decode(std::string_view bytes, const Location& origin, const std::string& encoding) {
    try {
        return decode_unplaced(bytes, origin, encoding);
    } catch (const InputError& error) {
        throw error.at(origin);
    }
}

Text read_text(const std::filesystem::path& path, const std::string& encoding) {
    const Location origin{path.string()};
    std::ifstream file(path, std::ios::binary);
    std::string bytes;
    std::array<char, 65536> block;
    while (file && bytes.size() <= limits::file_bytes) {
        file.read(block.data(), block.size());
        bytes.append(block.data(), static_cast<std::size_t>(file.gcount()));
    }
    if (bytes.size() > limits::file_bytes) {
        throw InputError(fmt::format("the file is larger than the limit of {} MiB; split it",
                                     limits::file_bytes >> 20U),
                         origin);
    }
    if (!file.eof()) {
        throw InputError(
            fmt::format("cannot read the file: {}; check its name", std::strerror(errno)), origin);
    }
    return decode(bytes, origin, encoding);
}

std::string encode(const Text& text) {
    const std::string marked = (text.byte_order_mark ? "\uFEFF" : "") + text.utf8;
    std::string_view rest = marked;
    std::string bytes;
    Transcoder transcoder("UTF-8", text.encoding);
    transcoder.convert(rest, bytes);
    transcoder.finish(bytes);
    if (!rest.empty()) {
        throw InputError(fmt::format("{} cannot be written in {}; save the file as UTF-8",
                                     in_quotes(rest), text.encoding));
    }
    return bytes;
}

}  // namespace cartaudit
