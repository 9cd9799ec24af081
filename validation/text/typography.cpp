#include "text/typography.hpp"

#include <boost/locale/utf.hpp>
#include <optional>

namespace cartaudit {
namespace {

using namespace std::string_view_literals;

struct Substitution {
    std::u32string_view typeset;
    std::string_view plain;
};

constexpr std::u32string_view odd_spaces =
    U"\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u3000";
constexpr std::u32string_view zero_width = U"\u200B\u200C\u200D\u200E\u200F\u2060\uFEFF";

constexpr Substitution substitutions[] = {
    {odd_spaces, " "},
    {zero_width, ""},
    {U"\u2212\u2010\u2011\u2012\u2013\u2014\u2015\uFE63", "-"},
    {U"×·\u22C5\u2219\u2217\u2A2F", "*"},
    {U"÷\u2215\u2044", "/"},
    {U"′‘’´\u02B9\u02BC", "'"},
    {U"″“”\u02BA\u02DD", "\""},
    {U"º\u02DA\u2218\u25E6", "°"},
    {U"…", "..."},
};

/// Takes the first character off `text`. A byte that is not UTF-8 counts as one.
char32_t take_character(std::string_view& text) {
    const char* next = text.data();
    const char32_t code =
        boost::locale::utf::utf_traits<char>::decode(next, text.data() + text.size());
    const bool valid = boost::locale::utf::is_valid_codepoint(code);
    text.remove_prefix(valid ? static_cast<std::size_t>(next - text.data()) : 1);
    return valid ? code : U'\uFFFD';
}

bool is_among(std::u32string_view set, char32_t code) {
    return set.find(code) != std::u32string_view::npos;
}

std::optional<std::string_view> substitute_for(char32_t code) {
    for (const Substitution& substitution : substitutions) {
        if (is_among(substitution.typeset, code)) {
            return substitution.plain;
        }
    }
    return std::nullopt;
}

}  // namespace

std::string plain_typography(std::string_view text) {
    constexpr char32_t full_width_offset = U'\uFF01' - U'!';
    std::string plain;
    plain.reserve(text.size());
    bool raised = false;
    while (!text.empty()) {
        const std::string_view before = text;
        const char32_t code = take_character(text);
        const std::size_t superscript =
            code < 0x80 ? std::u32string_view::npos : U"⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"sv.find(code);
        if (superscript != std::u32string_view::npos) {
            plain += raised ? "" : "^";
            plain += "0123456789+-"sv[superscript];
        } else if (code < 0x80) {
            plain += before.front();
        } else if (code >= U'\uFF01' && code <= U'\uFF5E') {
            plain += static_cast<char>(code - full_width_offset);
        } else {
            plain += substitute_for(code).value_or(before.substr(0, before.size() - text.size()));
        }
        raised = superscript != std::u32string_view::npos;
    }
    return plain;
}

std::string_view trim_spaces(std::string_view text) {
    const char* first = nullptr;
    const char* last = nullptr;
    while (!text.empty()) {
        const char* start = text.data();
        const char32_t code = take_character(text);
        const bool blank = code < 0x80 ? code == U' ' || (code >= U'\t' && code <= U'\r')
                                       : is_among(odd_spaces, code) || is_among(zero_width, code);
        if (!blank) {
            first = first != nullptr ? first : start;
            last = text.data();
        }
    }
    return first != nullptr ? std::string_view(first, last) : std::string_view();
}

bool is_dash(std::string_view text) {
    constexpr std::size_t most_bytes = 6;
    return !text.empty() && text.size() <= most_bytes &&
           plain_typography(text).find_first_not_of('-') == std::string::npos;
}

bool has_letter(std::string_view text) {
    while (!text.empty()) {
        const char32_t code = take_character(text);
        const bool latin = (code >= U'a' && code <= U'z') || (code >= U'A' && code <= U'Z');
        const bool sign = code < U'À' || (code >= U'\u2000' && code < U'\u2C00');
        if (latin || (!sign && !substitute_for(code))) {
            return true;
        }
    }
    return false;
}

}  // namespace cartaudit
