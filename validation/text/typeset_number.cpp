#include "text/typeset_number.hpp"

#include <algorithm>
#include <cctype>
#include <charconv>
#include <initializer_list>
#include <optional>
#include <utility>

#include "support/limits.hpp"
#include "text/numeral.hpp"
#include "text/typography.hpp"

namespace cartaudit {
namespace {

using Fault = TypesetNumber::Fault;
using Unit = PrintedNumber::Unit;

/// Older British print raises the decimal point: 0·9003. Before a power of ten it multiplies.
std::string lower_raised_point(std::string_view text) {
    constexpr std::string_view raised = "·";
    std::string lowered(text);
    const std::size_t at = text.find(raised);
    if (at != std::string_view::npos) {
        const std::string after = plain_typography(text.substr(at + raised.size()));
        if (!after.empty() && is_digit(after[0]) && !after.starts_with("10^") &&
            !after.starts_with("10-")) {
            lowered.replace(at, raised.size(), ".");
        }
    }
    return lowered;
}

class NumberScanner {
public:
    NumberScanner(std::string_view text, DecimalMark mark)
        : text_(plain_typography(lower_raised_point(text))), mark_(mark) {}

    TypesetNumber scan() && {
        remove_ellipsis();
        rest_ = trim_spaces(text_);
        take_hemisphere(true);
        const std::string_view sign = take({"-", "+"});
        number_.sign = sign.empty() ? '\0' : sign[0];
        take_spaces();
        if (rest_.starts_with("10^")) {
            last_numeral_ = "1";
            number_.fields.emplace_back();
            take_power_of_ten();
        } else {
            take_fields();
            take_power();
        }
        take_unit();
        take_hemisphere(false);
        if (!rest_.empty() || last_numeral_.empty()) {
            number_.fault = number_.fault == Fault::none ? Fault::not_a_number : number_.fault;
            return std::move(number_);
        }
        split_spaced_angle();
        read_last_numeral();
        check_sexagesimal();
        return std::move(number_);
    }

private:
    void fail(Fault fault) { number_.fault = number_.is_number() ? fault : number_.fault; }

    [[nodiscard]] bool digit_at(std::size_t i) const {
        return i < rest_.size() && is_digit(rest_[i]);
    }

    std::string_view take(std::size_t length) {
        const std::string_view taken = rest_.substr(0, length);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string_view take_spaces() { return take(rest_.find_first_not_of(' ')); }
    std::string_view take_digits() { return take(rest_.find_first_not_of("0123456789")); }

    /// The first of `words` that comes next, after any spaces; or nothing.
    std::string_view take(std::initializer_list<std::string_view> words) {
        const std::string_view before = rest_;
        take_spaces();
        for (const std::string_view word : words) {
            if (rest_.starts_with(word)) {
                return take(word.size());
            }
        }
        rest_ = before;
        return {};
    }

    void remove_ellipsis() {
        const std::size_t at = text_.find("...");
        const std::size_t end = std::min(text_.find_first_not_of('.', at), text_.size());
        if (at != std::string::npos && text_.find_first_of("0123456789") < at &&
            !is_digit(text_[std::min(text_.find_first_not_of(' ', end), text_.size())])) {
            text_.erase(at, end - at);
            number_.continues = true;
        }
    }

    void take_hemisphere(bool first) {
        if (number_.hemisphere != 0 || number_.unit == Unit::percent) {
            return;
        }
        const bool spaced = rest_.starts_with(' ');
        // With no degree sign, a small e is more likely what is left of an exponent.
        const std::string_view letter = first ? take({"N", "S", "E", "W"})
                                        : number_.unit == Unit::degrees
                                            ? take({"N", "S", "E", "W", "n", "s", "e", "w"})
                                            : take({"N", "S", "E", "W", "n", "s", "w"});
        if (letter.empty()) {
            return;
        }
        number_.hemisphere = static_cast<char>(std::toupper(letter[0]));
        number_.hemisphere_first = first;
        number_.unit = Unit::degrees;
        if (rest_ == "." || rest_.starts_with(". ")) {
            take(1);
        }
        number_.hemisphere_gap = (first ? rest_.starts_with(' ') : spaced) ? " " : "";
    }

    /// Digits, and whatever may be a mark or a separator among them.
    std::string_view take_numeral() {
        std::size_t i = 0;
        for (; i < rest_.size(); ++i) {
            const char c = rest_[i];
            const bool thousands = c == '\'' && number_.fields.empty() && digit_at(i + 1) &&
                                   digit_at(i + 2) && digit_at(i + 3);
            const bool mark = (c == '.' || c == ',') && digit_at(i + 1);
            const bool inside = i > 0 && (c == '.' || thousands || (c == ' ' && digit_at(i + 1)));
            if (!is_digit(c) && !mark && !inside) {
                break;
            }
        }
        return take(i);
    }

    /// The sign of degrees (place 0), minutes or seconds.
    std::string_view take_angle_sign(int place) {
        const bool lettered = !number_.fields.empty() && number_.fields.back().sign[0] >= 'a';
        if (place == 0) {
            const bool exponent = rest_.starts_with("d-") || rest_.starts_with("d+");
            return exponent ? "" : take({"°", "degrees", "deg", "d", ":"});
        }
        if (place == 1) {
            const bool colons = !number_.fields.empty() && number_.fields.back().sign[0] == ':';
            return rest_.starts_with("''") ? ""
                   : colons                ? take({":"})
                   : lettered              ? take({"'", "m"})
                                           : take({"'"});
        }
        return lettered ? take({"\"", "''", "s"}) : take({"\"", "''"});
    }

    void take_fields() {
        for (int place = 0; place < 3; ++place) {
            last_numeral_ = take_numeral();
            std::string sign(take_angle_sign(place));
            while (sign.empty() && number_.fields.empty() && place < 2) {
                sign = take_angle_sign(++place);  // It may start at minutes or seconds.
            }
            if (sign.empty() && number_.fields.empty()) {
                number_.fields.emplace_back();
                return;
            }
            number_.unit = Unit::degrees;
            if (sign.empty() && place == 1 && number_.fields[0].sign.starts_with("°") &&
                last_numeral_.find_first_of(".,") == std::string::npos) {
                number_.sign_before_fraction = number_.sign_is_decimal_mark = true;
                last_numeral_.insert(0, number_.fields[0].digits + decimal_character());
                return;
            }
            number_.divisor = place == 0 ? 1 : place == 1 ? 60 : 3600;
            number_.fields.push_back({last_numeral_, sign});
            if ((rest_.starts_with('.') || rest_.starts_with(',')) && digit_at(1)) {
                number_.sign_before_fraction = true;
                last_numeral_ += take_numeral();
                return;
            }
            if (sign.empty() || place == 2 || !digit_at(rest_.find_first_not_of(' '))) {
                if (sign == ":") {
                    fail(Fault::not_a_number);
                }
                return;
            }
            number_.fields.back().sign += take_spaces().empty() ? "" : " ";
        }
    }

    void take_exponent() {
        const bool negative = take({"-", "+"}) == "-";
        take_spaces();
        const std::string_view digits = take_digits();
        const auto read =
            std::from_chars(digits.data(), digits.data() + digits.size(), number_.power);
        if (read.ec != std::errc() || number_.power > limits::exponent) {
            fail(digits.empty() ? Fault::not_a_number : Fault::exponent_too_large);
        }
        number_.power *= negative ? -1 : 1;
    }

    void take_power_of_ten() {
        if (take({"10"}).empty()) {
            fail(Fault::not_a_number);
        } else if (take({"^", "**"}).empty() && !rest_.starts_with('-')) {
            fail(digit_at(0) ? Fault::lost_superscript : Fault::not_a_number);
        }
        const std::string_view bracket = take({"{", "("});
        take_exponent();
        if (!bracket.empty() && take({bracket == "{" ? "}" : ")"}).empty()) {
            fail(Fault::not_a_number);
        }
        number_.power_text = " × 10^" + std::to_string(number_.power);
    }

    void take_power() {
        if (!number_.fields.front().sign.empty()) {
            return;
        }
        const std::string_view before = rest_;
        const std::string_view letter = take({"e", "E", "d", "D"});
        const bool has_sign = rest_.starts_with('-') || rest_.starts_with('+');
        if (!letter.empty() && (has_sign || (digit_at(0) && letter != "D"))) {
            take_exponent();
            number_.power_text = before.substr(0, before.size() - rest_.size());
            return;
        }
        rest_ = before;
        if (!take({"*", "x", "X", "\\times", "\\cdot"}).empty()) {
            take_power_of_ten();
        }
    }

    void take_unit() {
        const std::string_view before = rest_;
        if (number_.unit == Unit::plain && !take({"%", "\\%"}).empty()) {
            number_.unit = Unit::percent;
            number_.unit_text = before.starts_with(' ') ? " %" : "%";
        } else if (!number_.power_text.empty() && !take({"°", "deg"}).empty()) {
            number_.unit = Unit::degrees;
            number_.unit_text = "°";
        }
    }

    /// Beside a hemisphere letter, spaces alone may set degrees, minutes and seconds apart.
    void split_spaced_angle() {
        if (number_.hemisphere == 0 || !number_.fields[0].sign.empty() ||
            !number_.power_text.empty()) {
            return;
        }
        while (number_.fields.size() < 3 &&
               last_numeral_.find(' ') < last_numeral_.find_first_of(".,")) {
            const std::size_t space = last_numeral_.find(' ');
            number_.fields.back() = {last_numeral_.substr(0, space), " "};
            number_.fields.emplace_back();
            last_numeral_.erase(0, space + 1);
            number_.divisor *= 60;
        }
    }

    [[nodiscard]] char decimal_character() const { return mark_ == DecimalMark::comma ? ',' : '.'; }

    [[nodiscard]] std::optional<Numeral> reading(char mark) const {
        auto numeral = read_numeral(last_numeral_, mark);
        // No angle runs to thousands, so 44,903° has a decimal comma.
        const bool grouped = numeral && numeral->group_separator != 0;
        return grouped && number_.unit == Unit::degrees ? std::nullopt : numeral;
    }

    void read_last_numeral() {
        const auto with_point = reading('.');
        const auto with_comma = reading(',');
        if (with_point.has_value() != with_comma.has_value() && !number_.sign_is_decimal_mark) {
            number_.evidence = with_point ? DecimalMark::point : DecimalMark::comma;
        }
        const bool comma =
            (mark_ == DecimalMark::unknown ? number_.evidence : mark_) == DecimalMark::comma;
        const auto& numeral = comma ? with_comma : with_point;
        if (!numeral) {
            fail(with_point || with_comma ? Fault::other_decimal_mark : Fault::digit_groups);
            return;
        }
        if (mark_ == DecimalMark::unknown && with_point && with_comma &&
            with_point->group_separator == ',') {
            fail(Fault::ambiguous_comma);
        }
        if (numeral->whole.size() + numeral->fraction.size() > limits::digits) {
            fail(Fault::too_many_digits);
        }
        number_.decimal_mark = comma ? ',' : '.';
        number_.fields.back().digits = numeral->whole;
        number_.fraction = numeral->fraction;
        number_.group_separator = numeral->group_separator;
        number_.fraction_group = numeral->fraction_group;
    }

    void check_sexagesimal() {
        constexpr std::size_t longest_field = 12;
        if (number_.sign != 0 && number_.hemisphere != 0) {
            fail(Fault::sign_and_hemisphere);
        }
        if (number_.fields.size() == 1) {
            return;
        }
        for (const TypesetNumber::Field& field : number_.fields) {
            const std::string& digits = field.digits;
            if (digits.empty() || digits.size() > longest_field ||
                !std::ranges::all_of(digits, is_digit)) {
                fail(Fault::not_a_number);
            } else if (&field != &number_.fields.front() && std::stoull(digits) >= 60) {
                fail(Fault::sixty_or_more);
            }
        }
    }

    std::string text_;
    DecimalMark mark_;
    std::string_view rest_;
    std::string last_numeral_;  ///< The last field, with its fraction.
    TypesetNumber number_;
};

}  // namespace

TypesetNumber scan_number(std::string_view text, DecimalMark mark) {
    constexpr std::size_t most_bytes_to_a_digit = 4;
    if (text.size() > most_bytes_to_a_digit * limits::digits) {
        return {.fault = Fault::too_many_digits};
    }
    return NumberScanner(text, mark).scan();
}

bool is_number(std::string_view text) {
    return std::ranges::any_of(text, is_digit) && scan_number(text).is_number();
}

}  // namespace cartaudit
