#include "text/printed_number.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>

#include "support/error.hpp"
#include "support/limits.hpp"
#include "text/typeset_number.hpp"

namespace cartaudit {
namespace {

std::string cause_and_mend(const TypesetNumber& typeset) {
    switch (typeset.fault) {
        case TypesetNumber::Fault::ambiguous_comma:
            return "is ambiguous: its comma may set thousands apart or be the decimal mark; give "
                   "--decimal point or --decimal comma (in a case, decimal = \"point\" or "
                   "decimal = \"comma\")";
        case TypesetNumber::Fault::other_decimal_mark:
            return fmt::format(
                "needs a decimal {0}, but the decimal mark here is the {1}; write it with a {1}, "
                "or give --decimal {0} (in a case, decimal = \"{0}\")",
                typeset.evidence == DecimalMark::comma ? "comma" : "point",
                typeset.evidence == DecimalMark::comma ? "point" : "comma");
        case TypesetNumber::Fault::digit_groups:
            return "is not one number: its separators do not make groups of three digits and one "
                   "decimal mark; write it like 6371.118";
        case TypesetNumber::Fault::sixty_or_more:
            return "has 60 or more minutes or seconds; if they are decimals of a degree, write it "
                   "like 34.80°";
        case TypesetNumber::Fault::sign_and_hemisphere:
            return "has both a sign and a hemisphere letter; keep one of them";
        case TypesetNumber::Fault::lost_superscript:
            return "seems to have lost a superscript; write the power like 1.2 × 10^3 or 1.2e3";
        case TypesetNumber::Fault::too_many_digits:
            return fmt::format("is too long: a number may have {} digits", limits::digits);
        case TypesetNumber::Fault::exponent_too_large:
            return fmt::format("has an exponent past the limit of ±{}", limits::exponent);
        default:
            return "is not a number; write it like -0.757166, 1.2e-3, 28°38'N or 2.3%, with no "
                   "other unit or note";
    }
}

void remove_leading_zeros(std::string& digits) {
    digits.erase(0, digits.find_first_not_of('0'));
    if (digits.empty()) {
        digits.push_back('0');
    }
}

/// Long division, in place. It returns the remainder.
int divide_digits(std::string& digits, int divisor) {
    int remainder = 0;
    for (char& digit : digits) {
        remainder = 10 * remainder + (digit - '0');
        digit = static_cast<char>('0' + remainder / divisor);
        remainder %= divisor;
    }
    remove_leading_zeros(digits);
    return remainder;
}

/// Dividing the digits first leaves one rounding, where dividing the double would make two.
double nearest_double(std::string digits, int exponent, int divisor) {
    const int more_places = divisor == 1 ? 0 : 40;
    digits.append(more_places, '0');
    divide_digits(digits, divisor);
    return std::strtod(fmt::format("{}e{}", digits, exponent - more_places).c_str(), nullptr);
}

std::string whole_like(const TypesetNumber& style, std::string whole) {
    std::string later_fields;
    for (std::size_t i = style.fields.size() - 1; i > 0; --i) {
        const std::size_t width = style.fields[i].digits.size() == 1 ? 1 : 2;
        later_fields.insert(
            0, fmt::format("{}{:0{}}", style.fields[i - 1].sign, divide_digits(whole, 60), width));
    }
    for (std::size_t end = whole.size(); style.group_separator != 0 && end > 3; end -= 3) {
        whole.insert(end - 3, 1, style.group_separator);
    }
    return whole + later_fields;
}

std::string fraction_like(const TypesetNumber& style, std::string_view digits) {
    std::string fraction;
    if (!digits.empty() && !style.sign_is_decimal_mark) {
        fraction += style.decimal_mark;
    }
    for (std::size_t i = 0; i < digits.size(); ++i) {
        if (i > 0 && style.fraction_group != 0 && i % style.fraction_group == 0) {
            fraction += ' ';
        }
        fraction += digits[i];
    }
    return fraction;
}

std::string sign_like(const TypesetNumber& style, bool negative, const std::string& magnitude) {
    if (style.hemisphere == 0) {
        return (negative ? "-" : style.sign == '+' ? "+" : "") + magnitude;
    }
    const bool latitude = style.hemisphere == 'N' || style.hemisphere == 'S';
    const char letter = (latitude ? "NS" : "EW")[negative ? 1 : 0];
    return style.hemisphere_first ? letter + style.hemisphere_gap + magnitude
                                  : magnitude + style.hemisphere_gap + letter;
}

}  // namespace

double PrintedNumber::value() const {
    return (negative ? -1 : 1) * nearest_double(digits, exponent, divisor);
}

double PrintedNumber::last_place() const {
    return nearest_double("1", exponent, divisor);
}

PrintedNumber parse_printed(std::string_view text, DecimalMark mark) {
    const TypesetNumber typeset = scan_number(text, mark);
    if (typeset.fault != TypesetNumber::Fault::none) {
        throw InputError(fmt::format("{} {}", in_quotes(text), cause_and_mend(typeset)));
    }
    std::string digits = typeset.fields.front().digits;
    for (std::size_t i = 1; i < typeset.fields.size(); ++i) {
        digits = std::to_string(60 * std::stoull(digits) + std::stoull(typeset.fields[i].digits));
    }
    digits += typeset.fraction;
    remove_leading_zeros(digits);
    return {
        .text = std::string(text),
        .negative = typeset.sign == '-' || typeset.hemisphere == 'S' || typeset.hemisphere == 'W',
        .digits = digits,
        .exponent = typeset.power - static_cast<int>(typeset.fraction.size()),
        .divisor = typeset.divisor,
        .unit = typeset.unit,
        .continues = typeset.continues,
        .mark = mark,
    };
}

DecimalMark decimal_mark_named(std::string_view name) {
    if (name == "point" || name == "comma") {
        return name == "point" ? DecimalMark::point : DecimalMark::comma;
    }
    if (!name.empty()) {
        throw InputError(
            fmt::format("unknown decimal mark {}; write \"point\" or \"comma\"", in_quotes(name)));
    }
    return DecimalMark::unknown;
}

PrintedNumber with_significant_figures(PrintedNumber number, int figures) {
    const int printed = static_cast<int>(number.digits.size());
    if (number.divisor != 1) {
        throw InputError(fmt::format(
            "{} is in minutes or seconds, which have no significant figures; leave them out",
            in_quotes(number.text)));
    }
    const int least = std::max(1, static_cast<int>(number.digits.find_last_not_of('0') + 1));
    if (figures < least || figures > printed) {
        throw InputError(fmt::format(
            "{} cannot have {} significant figures; give {}", in_quotes(number.text), figures,
            least == printed ? std::to_string(least) : fmt::format("{} to {}", least, printed)));
    }
    number.digits.resize(figures);
    number.exponent += printed - figures;
    return number;
}

std::string print_like(const PrintedNumber& model, bool negative, std::string_view units) {
    TypesetNumber style = scan_number(model.text, model.mark);
    if (style.fault != TypesetNumber::Fault::none) {
        style = scan_number("0");
    }
    const int places = style.power - model.exponent;
    const auto decimals = static_cast<std::size_t>(std::max(places, 0));
    std::string digits(decimals, '0');
    digits.append(units).append(std::max(-places, 0), '0');

    std::string whole = digits.substr(0, digits.size() - decimals);
    remove_leading_zeros(whole);
    const std::string fraction = fraction_like(style, digits.substr(digits.size() - decimals));
    const std::string& last_sign = style.fields.back().sign;
    const std::string ending =
        style.sign_before_fraction ? last_sign + fraction : fraction + last_sign;
    return sign_like(style, negative,
                     whole_like(style, whole) + ending + style.power_text + style.unit_text);
}

}  // namespace cartaudit
