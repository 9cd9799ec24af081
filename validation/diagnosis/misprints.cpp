#include "diagnosis/misprints.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <tuple>
#include <utility>

#include "text/typeset_number.hpp"

namespace cartaudit::diagnosis {
namespace {

constexpr std::size_t most_figures = 60;

/// Undoes slips in the figures as they stand on the page: 0.0271 is "00271", and 38°04'27.6" is
/// "3804276".
class MisprintLister {
public:
    explicit MisprintLister(const PrintedNumber& printed)
        : printed_(printed),
          figures_(printed.digits),
          sixtieths_(printed.divisor == 1    ? 0
                     : printed.divisor == 60 ? 2
                                             : 4) {
        const int power = scan_number(printed.text, printed.mark).power;
        const auto decimals = static_cast<std::size_t>(std::max(0, power - printed.exponent));
        figures_.insert(0, decimals + 1 - std::min(decimals + 1, figures_.size()), '0');
        point_ = figures_.size() - decimals;
        if (sixtieths_ > 0 && figures_.size() <= most_figures) {
            const long long whole = std::stoll(figures_.substr(0, point_));
            const std::string fields =
                sixtieths_ == 2
                    ? fmt::format("{}{:02}", whole / 60, whole % 60)
                    : fmt::format("{}{:02}{:02}", whole / 3600, whole / 60 % 60, whole % 60);
            figures_.replace(0, point_, fields);
            point_ = fields.size();
        }
    }

    std::vector<Misprint> list() && {
        if (figures_.size() > most_figures) {
            return {};
        }
        found_.reserve(24 * figures_.size());
        if (printed_.digits != "0") {
            undo_sign_and_point();
        }
        undo_exchanges();
        undo_doubling_and_dropping();
        undo_wrong_digits();
        share_weights_by_kind(found_);
        return std::move(found_);
    }

private:
    void undo_sign_and_point() {
        found_.push_back(
            {SlipKind::sign, 1, !printed_.negative, printed_.digits, printed_.exponent});
        for (const int places : {1, -1, 2, -2, 3, -3}) {
            if (sixtieths_ == 0) {
                found_.push_back({SlipKind::decimal_point, 1.0 / std::abs(places),
                                  printed_.negative, printed_.digits, printed_.exponent + places});
            }
        }
    }

    void undo_exchanges() {
        constexpr double rarer = 0.2;
        for (std::size_t i = 0; i < figures_.size(); ++i) {
            for (std::size_t j = i + 1; j < std::min(i + 4, figures_.size()); ++j) {
                std::string meant = figures_;
                std::swap(meant[i], meant[j]);
                if (meant != figures_) {
                    add(SlipKind::transposition, meant, 0, std::pow(rarer, j - i - 1));
                }
            }
            // Two digits that take turns can trade all their places: 949 for 494.
            if (i + 2 < figures_.size() && figures_[i] == figures_[i + 2] &&
                figures_[i] != figures_[i + 1]) {
                std::string meant = figures_;
                meant[i] = meant[i + 2] = figures_[i + 1];
                meant[i + 1] = figures_[i];
                add(SlipKind::transposition, meant);
            }
        }
    }

    /// A zero more or less before the first figure that counts is a moved point, and is left to
    /// that.
    void undo_doubling_and_dropping() {
        const std::size_t first = figures_.find_first_not_of('0');
        const std::size_t end_of_degrees = point_ - sixtieths_;
        for (const auto& [from, to, places] :
             {std::tuple{std::size_t{0}, end_of_degrees, 0}, {point_, figures_.size(), 1}}) {
            for (std::size_t i = std::max(from + 1, first); i < to; ++i) {
                if (figures_[i] == figures_[i - 1] &&
                    (i + 1 == to || figures_[i + 1] != figures_[i])) {
                    add(SlipKind::doubled_digit, std::string(figures_).erase(i, 1), places);
                }
            }
            // To drop the last decimal is no slip.
            const std::size_t end = places == 0 ? to + 1 : to;
            for (std::size_t i = from; i < end && (places == 1 || first < to); ++i) {
                for (char digit = i <= first ? '1' : '0'; digit <= '9'; ++digit) {
                    if (i == from || figures_[i - 1] != digit) {
                        add(SlipKind::dropped_digit, std::string(figures_).insert(i, 1, digit),
                            -places);
                    }
                }
            }
        }
    }

    void undo_wrong_digits() {
        for (std::size_t i = 0; i < figures_.size(); ++i) {
            std::string meant = figures_;
            for (meant[i] = '0'; meant[i] <= '9'; ++meant[i]) {
                if (meant[i] != figures_[i]) {
                    add(SlipKind::wrong_digit, meant);
                }
            }
        }
    }

    void add(SlipKind kind, std::string figures, int fewer_decimals = 0, double weight = 1) {
        if (sixtieths_ > 0) {
            const std::size_t point = figures.size() + fewer_decimals - (figures_.size() - point_);
            long long whole = std::stoll(figures.substr(0, point - sixtieths_));
            for (std::size_t i = point - sixtieths_; i < point; i += 2) {
                if (figures[i] >= '6') {
                    return;
                }
                whole = 60 * whole + std::stoll(figures.substr(i, 2));
            }
            figures.replace(0, point, std::to_string(whole));
        }
        figures.erase(0, std::min(figures.find_first_not_of('0'), figures.size() - 1));
        found_.push_back({kind, weight, printed_.negative, std::move(figures),
                          printed_.exponent + fewer_decimals});
    }

    const PrintedNumber& printed_;
    std::string figures_;
    std::size_t sixtieths_;  ///< How many figures before the point are minutes and seconds.
    std::size_t point_ = 0;
    std::vector<Misprint> found_;
};

}  // namespace

std::vector<Misprint> misprints_behind(const PrintedNumber& printed) {
    constexpr int longest_whole_angle = 15;
    if (printed.divisor != 1 &&
        static_cast<int>(printed.digits.size()) + printed.exponent > longest_whole_angle) {
        return {};
    }
    return MisprintLister(printed).list();
}

PrintedNumber meant_number(const PrintedNumber& printed, const Misprint& misprint) {
    PrintedNumber meant = printed;
    meant.negative = misprint.negative;
    meant.digits = misprint.digits;
    meant.exponent = misprint.exponent;
    meant.text = print_like(meant, meant.negative, meant.digits);
    return meant;
}

double printed_less_meant(const PrintedNumber& printed, const Misprint& misprint) {
    // Place by place from the left, so that the figures which both share cancel exactly.
    const auto top = [](const auto& number) {
        return static_cast<int>(number.digits.size()) + number.exponent - 1;
    };
    const auto figure = [&](const auto& number, int place) {
        return place < number.exponent || place > top(number)
                   ? 0
                   : number.digits[static_cast<std::size_t>(top(number) - place)] - '0';
    };
    const int last = std::min(printed.exponent, misprint.exponent);
    double difference = 0;
    for (int place = std::max(top(printed), top(misprint)); place >= last; --place) {
        difference = 10 * difference + (figure(printed, place) - figure(misprint, place));
    }
    for (int place = last; place < printed.exponent; ++place) {
        difference /= 10;
    }
    return printed.negative ? -difference : difference;
}

std::string_view what_befell(const Misprint& misprint) {
    switch (misprint.kind) {
        case SlipKind::sign:
            return misprint.negative ? "may have lost its minus sign"
                                     : "may have gained a minus sign";
        case SlipKind::decimal_point:
            return "may have its decimal point out of place";
        case SlipKind::transposition:
            return "may have two digits exchanged";
        case SlipKind::doubled_digit:
            return "may have a digit doubled";
        case SlipKind::dropped_digit:
            return "may have lost a digit";
        default:
            return "may have one digit wrong";
    }
}

}  // namespace cartaudit::diagnosis
