#include "catalogue/proj_string.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>
#include <vector>

#include "catalogue/proj_number.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

using Settings = std::map<std::string, std::string>;

/// The words of a PROJ string, where spaces may stand around an equals sign.
std::vector<std::string> assignments(std::string_view text) {
    std::vector<std::string> words;
    for (const std::string& word : split_words(text)) {
        if (!words.empty() &&
            (word.starts_with('=') || (words.back().ends_with('=') && !word.starts_with('+')))) {
            words.back() += word;
        } else {
            words.push_back(word);
        }
    }
    return words;
}

Settings read_settings(std::string_view text) {
    Settings settings;
    for (std::string word : assignments(text)) {
        if (word.starts_with('+')) {
            word.erase(0, 1);
        } else if (settings.empty() && word.find('=') == std::string::npos) {
            word.insert(0, "proj=");
        }
        const std::size_t equals = word.find('=');
        std::string name = word.substr(0, equals);
        const std::string value = equals == std::string::npos ? "" : word.substr(equals + 1);
        if (name == "step" || name == "init" || word == "proj=pipeline") {
            throw UnsupportedError(in_quotes(word) +
                                   " is not supported; give one projection and its parameters");
        }
        if (name == "k") {
            name = "k_0";
        }
        if (!settings.emplace(name, value).second) {
            throw InputError(in_quotes("+" + name) + " is given twice; keep one");
        }
    }
    return settings;
}

const CatalogueEntry& entry_named(const std::string& name) {
    if (const CatalogueEntry* entry = find_in_catalogue(name)) {
        return *entry;
    }
    std::vector<std::string> names;
    for (const CatalogueEntry& entry : catalogue()) {
        names.push_back(entry.name);
    }
    const std::string hint = did_you_mean(name, names);
    throw UnsupportedError("unknown projection " + in_quotes(name) +
                           (hint.empty() ? "; 'cartaudit list' names the built-in ones, and one "
                                           "typed in a case needs --case FILE"
                                         : hint));
}

/// Removes what PROJ strings often carry and changes nothing here. A datum brings its ellipsoid.
void drop_harmless(Settings& settings) {
    const bool has_datum = settings.contains("datum");
    const Settings harmless{{"datum", "WGS84"}, {"no_defs", ""}, {"type", "crs"},
                            {"units", "m"},     {"wktext", ""},  {"nadgrids", "@null"}};
    for (const auto& [name, value] : harmless) {
        const auto setting = settings.extract(name);
        if (setting && setting.mapped() != value) {
            throw UnsupportedError(
                fmt::format("{} is not supported; write +{}{}{} or leave it out",
                            in_quotes(fmt::format("+{}={}", name, setting.mapped())), name,
                            value.empty() ? "" : "=", value));
        }
    }
    if (has_datum && settings.emplace("ellps", "WGS84").first->second != "WGS84") {
        throw InputError("+datum=WGS84 and +ellps name different ellipsoids; keep one");
    }
}

const CatalogueEntry& parent_of(const ProjString& projection) {
    const auto given = projection.parameters.find("parent");
    const CatalogueEntry& parent = entry_named(
        given != projection.parameters.end() ? given->second
                                             : find_parameter(projection, "parent").default_value);
    if (parent.composite || !parent.expansion.empty()) {
        throw InputError(fmt::format(
            "{} cannot be a parent, as it is made from another projection; name that one",
            in_quotes(parent.name)));
    }
    return parent;
}

void check_value(const ParameterEntry& parameter, const std::string& value) {
    if (value.empty()) {
        throw InputError(fmt::format("+{0} has no value; write +{0}=VALUE", parameter.name));
    }
    try {
        if (parameter.is_number) {
            static_cast<void>(ProjNumber(value, parameter.is_angle));
        }
    } catch (const InputError& error) {
        throw InputError(fmt::format("+{}: {}", parameter.name, error.message()));
    }
}

}  // namespace

ProjString parse_proj_string(std::string_view text) {
    if (text.size() > limits::expression_bytes) {
        throw InputError(
            fmt::format("a PROJ string may have at most {} bytes", limits::expression_bytes));
    }
    ProjString projection{.text = std::string(text), .parameters = read_settings(text)};
    const auto name = projection.parameters.extract("proj");
    if (!name) {
        throw InputError(in_quotes(text) + " names no projection; write it like '+proj=moll'");
    }
    projection.entry = projection.base = &entry_named(name.mapped());
    drop_harmless(projection.parameters);
    if (!projection.entry->expansion.empty()) {
        ProjString family = parse_proj_string(projection.entry->expansion);
        projection.base = family.base;
        projection.parameters.merge(family.parameters);
    }
    if (projection.base->composite) {
        projection.parent = &parent_of(projection);
    }
    for (const auto& [key, value] : projection.parameters) {
        check_value(find_parameter(projection, key), value);
    }
    return projection;
}

std::string canonical_text(const ProjString& projection) {
    std::string text = "+proj=" + projection.base->name;
    for (const auto& [name, value] : projection.parameters) {
        text += fmt::format(" +{}={}", name, value);
    }
    return text;
}

const ParameterEntry& find_parameter(const ProjString& projection, std::string_view name) {
    std::vector<const std::vector<ParameterEntry>*> lists{&projection.base->parameters};
    if (projection.parent != nullptr) {
        lists.push_back(&projection.parent->parameters);
    }
    lists.push_back(&common_parameters());

    std::vector<std::string> names;
    for (const auto* list : lists) {
        for (const ParameterEntry& parameter : *list) {
            if (parameter.name == (name == "k" ? "k_0" : name)) {
                return parameter;
            }
            names.push_back(parameter.name);
        }
    }
    throw UnsupportedError(fmt::format("{} has no parameter {} (it takes {}){}",
                                       projection.entry->name, in_quotes(name),
                                       fmt::join(names, ", "), did_you_mean(name, names)));
}

}  // namespace cartaudit
