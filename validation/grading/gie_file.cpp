#include "grading/gie_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <span>
#include <sstream>

#include "catalogue/proj_number.hpp"
#include "grading/tolerance.hpp"

namespace cartaudit {
namespace {

struct GieCommand {
    std::size_t line;
    std::vector<std::string> words;
};

const std::vector<std::string>& gie_verbs() {
    static const std::vector<std::string> verbs{
        "operation", "crs_src",   "crs_dst",   "accept",  "expect",
        "roundtrip", "direction", "tolerance", "ignore",  "require_grid",
        "skip",      "echo",      "banner",    "verbose", "use_proj4_init_rules"};
    return verbs;
}

bool is_rule(const std::string& word) {
    constexpr std::size_t shortest = 5;
    return word.size() >= shortest && word.find_first_not_of(word[0]) >= shortest;
}

/// Between <gie> tags a command runs on to the next command or rule, and other text is prose.
/// Between <gie-strict> tags it runs on only after a backslash, and there is no other text.
std::vector<GieCommand> read_commands(std::string_view text, const std::string& file) {
    std::vector<GieCommand> commands;
    std::istringstream lines{std::string(text)};
    std::string closing_tag;
    bool runs_on = false;
    std::size_t number = 0;
    for (std::string line; std::getline(lines, line);) {
        ++number;
        std::vector<std::string> words = split_words(line.substr(0, line.find('#')));
        if (words.empty()) {
            continue;
        }
        const std::string first = words.front();
        if (closing_tag.empty() || first == closing_tag) {
            closing_tag = first == "<gie>" || first == "<gie-strict>" ? "</" + first.substr(1) : "";
            runs_on = false;
            continue;
        }
        const bool strict = closing_tag == "</gie-strict>";
        const bool has_backslash = words.back().ends_with('\\');
        if (has_backslash) {
            words.back().pop_back();
            std::erase(words, "");
        }
        const bool is_verb = std::ranges::count(gie_verbs(), first) != 0;
        if (is_rule(first)) {
            runs_on = false;
        } else if (runs_on && (strict || !is_verb)) {
            commands.back().words.insert(commands.back().words.end(), words.begin(), words.end());
            runs_on = has_backslash || !strict;
        } else if (is_verb) {
            commands.push_back({number, words});
            runs_on = has_backslash || !strict;
        } else if (strict) {
            throw InputError(
                "unknown command " + in_quotes(first) + did_you_mean(first, gie_verbs()),
                {file, number});
        }
    }
    if (!closing_tag.empty()) {
        throw InputError("the file ends too soon; close it with " + closing_tag, {file, number});
    }
    return commands;
}

class GieReader {
public:
    void obey(const std::string& verb, std::span<const std::string> arguments,
              const Location& location) {
        const std::string first = arguments.empty() ? "" : arguments.front();
        if (verb == "operation" || verb.starts_with("crs_")) {
            state_ = {.operation = joined(arguments), .skipped = verb != "operation"};
            has_operation_ = true;
        } else if (verb == "require_grid") {
            state_.skipped = true;
        } else if (verb == "skip") {
            skips_the_rest_ = true;
        } else if (verb == "tolerance") {
            state_.tolerance = tolerance(arguments);
        } else if (verb == "direction") {
            state_.inverse = first.find_first_of("iIrR") == 0;
            if (!state_.inverse && first.find_first_of("fF") != 0) {
                throw InputError(in_quotes(first) + " is no direction; write forward or inverse");
            }
        } else if (verb == "accept") {
            state_.input = coordinates(arguments);
        } else if (verb == "expect") {
            add(location).expected =
                first == "failure" ? std::vector<std::string>{} : coordinates(arguments);
        } else if (verb == "roundtrip") {
            GieTest& test = add(location);
            test.round_trips = count(first.empty() ? "100" : first);
            test.tolerance =
                arguments.size() > 1 ? tolerance(arguments.subspan(1)) : test.tolerance;
        }
    }

    std::vector<GieTest> tests;

private:
    static std::string joined(std::span<const std::string> words) {
        return fmt::to_string(fmt::join(words, " "));
    }

    static std::string without_underscores(std::string text) {
        std::erase(text, '_');
        return text;
    }

    static double tolerance(std::span<const std::string> words) {
        return parse_tolerance(without_underscores(joined(words)));
    }

    static std::vector<std::string> coordinates(std::span<const std::string> words) {
        if (words.empty()) {
            throw InputError("the coordinates are missing; give two numbers");
        }
        return split_words(without_underscores(joined(words)));
    }

    static std::size_t count(const std::string& word) {
        constexpr std::size_t most = 1'000'000;
        const std::string digits = without_underscores(word);
        std::size_t value = 0;
        const char* const end = digits.data() + digits.size();
        if (std::from_chars(digits.data(), end, value).ptr != end || value == 0 || value > most) {
            throw InputError(
                fmt::format("{} is no count of round trips; give 1 to {}", in_quotes(word), most));
        }
        return value;
    }

    GieTest& add(const Location& location) {
        if (!has_operation_) {
            throw InputError("this test has no operation; put an 'operation' line before it");
        }
        GieTest& test = tests.emplace_back(state_);
        test.location = location;
        test.skipped = test.skipped || skips_the_rest_;
        return test;
    }

    GieTest state_;
    bool has_operation_ = false;
    bool skips_the_rest_ = false;
};

}  // namespace

std::vector<GieTest> parse_gie(std::string_view text, const std::string& file) {
    GieReader reader;
    for (const auto& [line, words] : read_commands(text, file)) {
        try {
            reader.obey(words.front(), std::span(words).subspan(1), {file, line});
        } catch (const InputError& error) {
            throw error.at({file, line});
        }
    }
    return std::move(reader.tests);
}

}  // namespace cartaudit
