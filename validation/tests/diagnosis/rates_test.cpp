// The rates in docs/diagnosis.md. `--log_level=message` prints them.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/test/unit_test.hpp>
#include <optional>

#include "audited.hpp"
#include "papers.hpp"

using namespace cartaudit;
using namespace cartaudit::testing;

namespace {

const std::array<std::string, 6> printing_slips{"sign",          "transposition", "wrong-digit",
                                                "dropped-digit", "doubled-digit", "decimal-point"};

template <class Items>
const auto& any_of(const Items& items, Random& random) {
    return *std::next(items.begin(), static_cast<long>(random.below(items.size())));
}

struct Planted {
    Paper paper;
    std::string input;
    std::string replacement;
};

std::optional<Planted> plant(const std::string& place, const std::string& kind, Random& random) {
    Planted planted{Paper(any_of(paper_formulas(), random), random)};
    Paper& paper = planted.paper;
    if (place == "number") {
        planted.replacement = paper.printed[0];
        paper.printed[0] = misprinted(paper.printed[0], kind, random);
    } else if (place == "coefficient" && !paper.coefficients.empty()) {
        std::tie(planted.input, planted.replacement) = any_of(paper.coefficients, random);
        paper.coefficients[planted.input] = misprinted(planted.replacement, kind, random);
    } else if (place == "working" && paper.formula->misworked.contains(kind)) {
        const auto& [drawn, text] = any_of(paper.formula->misworked, random);
        if (drawn != kind) {
            return std::nullopt;
        }
        paper.work_out(text);
    } else {
        return std::nullopt;
    }
    return planted;
}

struct Score {
    int first = 0;
    int other = 0;
    int silent = 0;

    [[nodiscard]] int total() const { return first + other + silent; }
};

/// Draws until a slip makes a number discrepant, and scores the first such number.
void score_a_slip(const std::string& place, const std::string& kind, Random& random, Score& score) {
    for (;;) {
        const std::optional<Planted> planted = plant(place, kind, random);
        if (!planted) {
            continue;
        }
        const AuditedCase audited(planted->paper.toml());
        const auto wrong =
            std::ranges::find(audited.result.claims, Verdict::discrepant, &ClaimResult::verdict);
        if (wrong == audited.result.claims.end()) {
            continue;
        }
        // Where a digit is restored, its kind has more than one name: 0.0271 for 0.00271.
        const auto is_right = [&](const Suggestion& guess) {
            return guess.input == planted->input && guess.replacement == planted->replacement &&
                   (place != "working" || guess.kind == kind);
        };
        const std::vector<Suggestion>& found = wrong->suggestions;
        ++(found.empty() ? score.silent : is_right(found[0]) ? score.first : score.other);
        return;
    }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(rates_test)

BOOST_AUTO_TEST_CASE(the_planted_slip_comes_first_nine_times_in_ten) {
    const std::map<std::string, std::vector<std::string>> kinds{
        {"number", {printing_slips.begin(), printing_slips.end()}},
        {"coefficient", {printing_slips.begin(), printing_slips.end()}},
        {"working",
         {"degrees-radians", "square-root", "factor", "ellipsoid", "rounded-intermediate"}}};
    Random random(3);
    Score all;
    for (const auto& [place, its_kinds] : kinds) {
        for (const std::string& kind : its_kinds) {
            Score score;
            while (score.total() < 30) {
                score_a_slip(place, kind, random, score);
            }
            BOOST_TEST_MESSAGE(fmt::format("{:11} {:20} first {:2}, another {:2}, nothing {:2}",
                                           place, kind, score.first, score.other, score.silent));
            all = {all.first + score.first, all.other + score.other, all.silent + score.silent};
        }
    }
    BOOST_TEST_MESSAGE(fmt::format("of {}: first {}, another {}, nothing {}", all.total(),
                                   all.first, all.other, all.silent));
    BOOST_TEST(all.first >= 0.9 * all.total());
}

BOOST_AUTO_TEST_CASE(under_one_random_wrong_number_in_twenty_gets_a_suggestion) {
    Random random(4);
    int total = 0;
    int suggested = 0;
    int under_a_hundredth = 0;
    while (total < 1000) {
        // The error is even in its logarithm, from 2 last places to the size of the number.
        Paper paper(any_of(paper_formulas(), random), random);
        std::string& number = paper.printed[0];
        const std::size_t point = number.find('.');
        const int decimals =
            point == std::string::npos ? 0 : static_cast<int>(number.size() - point - 1);
        const double value = std::stod(number);
        const double error = std::exp(
            random.uniform(std::log(2 * std::pow(10, -decimals)), std::log(std::abs(value))));
        number = fmt::format("{:.{}f}", value + (random.below(2) == 0 ? error : -error), decimals);

        const AuditedCase audited(paper.toml());
        const ClaimResult& claim = audited.result.claims[0];
        if (claim.verdict == Verdict::discrepant) {
            ++total;
            suggested += claim.suggestions.empty() ? 0 : 1;
            under_a_hundredth += !claim.suggestions.empty() && audited.best().chance < 0.01 ? 1 : 0;
        }
    }
    BOOST_TEST_MESSAGE(fmt::format("of {}: a suggestion for {}, with a chance under 1% for {}",
                                   total, suggested, under_a_hundredth));
    BOOST_TEST(suggested < 0.05 * total);
    BOOST_TEST(under_a_hundredth <= 0.015 * total);
}

BOOST_AUTO_TEST_SUITE_END()
