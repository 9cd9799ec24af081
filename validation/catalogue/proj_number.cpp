#include "catalogue/proj_number.hpp"

#include <fmt/core.h>

#include <charconv>
#include <cstdlib>
#include <numbers>

#include "support/error.hpp"

namespace cartaudit {
namespace {

bool take(std::string_view& text, std::initializer_list<std::string_view> marks) {
    for (const std::string_view mark : marks) {
        if (text.starts_with(mark)) {
            text.remove_prefix(mark.size());
            return true;
        }
    }
    return false;
}

/// Removes the unsigned decimal that `text` starts with, if it does and a double can hold it.
std::string take_decimal(std::string_view& text) {
    if (text.find_first_of("0123456789.") != 0) {
        return {};
    }
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{}) {
        return {};
    }
    std::string decimal(text.data(), end);
    text.remove_prefix(decimal.size());
    return decimal;
}

}  // namespace

ProjNumber::ProjNumber(std::string_view text, bool is_angle) {
    std::string_view rest = text;
    negative_ = take(rest, {"-"});
    const bool has_sign = negative_ || take(rest, {"+"});
    parts_.push_back(take_decimal(rest));
    bool valid = !parts_.front().empty();
    if (is_angle && valid) {
        in_radians_ = take(rest, {"r", "R"});
        if (!in_radians_ && take(rest, {"d", "D", "°"})) {
            std::string part = take_decimal(rest);
            if (!part.empty() && take(rest, {"\""})) {
                parts_.insert(parts_.end(), {"0", part});
            } else if (!part.empty()) {
                parts_.push_back(part);
                part = take(rest, {"'"}) ? take_decimal(rest) : "";
                if (!part.empty()) {
                    parts_.push_back(part);
                    take(rest, {"\""});
                }
            }
        }
        if (take(rest, {"S", "s", "W", "w"})) {
            negative_ = true;
            valid = !has_sign;
        } else if (take(rest, {"N", "n", "E", "e"})) {
            valid = !negative_;
        }
    }
    if (!valid || !rest.empty()) {
        throw InputError(fmt::format(
            "{} is not {}", in_quotes(text),
            is_angle ? "an angle; write it like -40.5, 40d30'S or 0.7r"
                     : "a number in the range of a double; write it like -1.5 or 6.371e6"));
    }
}

template <class Number, class Read>
Number ProjNumber::value(const Read& read, const Number& pi) const {
    Number sum = 0;
    int divisor = 1;
    for (const std::string& part : parts_) {
        sum += read(part) / divisor;
        divisor *= 60;
    }
    if (in_radians_) {
        sum = sum / pi * 180;
    }
    return negative_ ? Number(-sum) : sum;
}

double ProjNumber::to_double() const {
    if (parts_.size() == 1 && !in_radians_) {
        return (negative_ ? -1 : 1) * std::strtod(parts_.front().c_str(), nullptr);
    }
    const auto read = [](const std::string& part) { return std::strtold(part.c_str(), nullptr); };
    return static_cast<double>(value(read, std::numbers::pi_v<long double>));
}

reference::Real ProjNumber::to_real() const {
    return value([](const std::string& part) { return reference::Real(part); }, reference::pi());
}

std::vector<std::string> split_words(std::string_view text, std::string_view separators) {
    std::vector<std::string> words;
    for (std::size_t start = text.find_first_not_of(separators); start != std::string_view::npos;) {
        const std::size_t end = text.find_first_of(separators, start);
        words.emplace_back(text.substr(start, end - start));
        start = text.find_first_not_of(separators, end);
    }
    return words;
}

}  // namespace cartaudit
