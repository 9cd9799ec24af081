#include "cases/case.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <functional>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "cases/read_claim.hpp"
#include "cases/sections.hpp"
#include "support/limits.hpp"

namespace cartaudit {
namespace {

/// Adds the entries of the table `more` to `merged`.
void merge(Field& merged, const Field& more) {
    if (merged.items.empty()) {
        merged.location = more.location;
    }
    for (const Field& entry : more.table()) {
        const auto earlier = std::ranges::find(merged.items, entry.key, &Field::key);
        if (earlier == merged.items.end()) {
            merged.items.push_back(entry);
        } else if (earlier->kind == Field::Kind::table && entry.kind == Field::Kind::table) {
            merge(*earlier, entry);
        } else {
            entry.fail(fmt::format("{} is already defined at {}; remove one", in_quotes(entry.key),
                                   earlier->location.text()));
        }
    }
}

ProjectionDefinition read_projection(const Field& entry) {
    entry.allow_only({"x", "y", "solve", "let", "title"});
    ProjectionDefinition projection{.title = entry.string_or("title", entry.key),
                                    .x = entry.at("x").expression(),
                                    .y = entry.at("y").expression()};
    for (const auto& [key, texts] :
         {std::pair{"let", &projection.lets}, {"solve", &projection.equations}}) {
        const Field* table = entry.find(key);
        for (const Field& item : table != nullptr ? table->table() : std::vector<Field>{}) {
            texts->emplace(item.key, item.expression());
        }
    }
    return projection;
}

class CaseReader {
public:
    CaseReader(Case& source, const ReadOptions& options) : source_(source), options_(options) {}

    void read() {
        for (std::size_t i = 0; i < source_.sections.size(); ++i) {
            if (const Section& section = source_.sections[i]; section.is_toml) {
                attempt({}, [&] {
                    const Location start{source_.path.string(), section.line};
                    blocks_.emplace_back(
                        i, parse_toml(source_.text.utf8, section.begin, section.end, start));
                    blocks_.back().second.allow_only({"source", "coefficients", "let", "projection",
                                                      "claim", "table", "figure"});
                });
            }
        }
        read_source();
        read_definitions();
        read_claims();
        refuse_repeated_ids();

        // A faulty definition is met again by every claim that uses it.
        std::unordered_set<std::string> seen;
        std::erase_if(source_.errors,
                      [&](const InputError& error) { return !seen.insert(error.what()).second; });
    }

private:
    /// Runs `step`, and notes its error, so that one fault does not hide the rest of the case.
    void attempt(const Location& location, const std::function<void()>& step) {
        try {
            step();
        } catch (const InputError& error) {
            source_.errors.push_back(error.at(location));
        } catch (const NoValue& error) {
            source_.errors.emplace_back(error.what(), location);
        }
    }

    void for_each(std::string_view key,
                  const std::function<void(const Field&, std::size_t)>& visit) {
        for (const auto& block : blocks_) {
            if (const Field* field = block.second.find(key)) {
                attempt(field->location, [&] { visit(*field, block.first); });
            }
        }
    }

    Field merged(std::string_view key) {
        Field all{.key = std::string(key)};
        for_each(key, [&](const Field& table, std::size_t) { merge(all, table); });
        return all;
    }

    void read_source() {
        const Field about = merged("source");
        source_.title = source_.id = source_.path.stem().string();
        source_.decimal = options_.decimal;
        attempt(about.location, [&] {
            about.allow_only({"id", "title", "citation", "decimal"});
            if (const Field* id = about.find("id")) {
                const auto is_plain = [](unsigned char c) {
                    return std::isalnum(c) != 0 || c == '-' || c == '_' || c == '.' || c >= 0x80;
                };
                if (id->string().empty() || id->text.front() == '.' ||
                    !std::ranges::all_of(id->text, is_plain)) {
                    id->fail(in_quotes(id->text) +
                             " cannot be a source's id; use letters, digits, - and _");
                }
                source_.id = id->text;
            }
            source_.title = about.string_or("title", source_.id);
            source_.citation = about.string_or("citation");
            if (const Field* decimal = about.find("decimal")) {
                source_.decimal = decimal_mark_named(decimal->string());
            }
        });
    }

    void read_definitions() {
        Scope& scope = source_.scope;
        for_each("coefficients", [&](const Field& table, std::size_t) {
            for (const Field& entry : table.table()) {
                attempt(entry.location, [&] {
                    scope.declare(entry.key, entry.location, read_printed(entry, source_.decimal));
                });
            }
        });
        for_each("let", [&](const Field& table, std::size_t) {
            for (const Field& entry : table.table()) {
                attempt(entry.location, [&] { scope.define(entry.key, entry.expression()); });
            }
        });
        for (const Field& entry : merged("projection").items) {
            attempt(entry.location, [&] {
                scope.define(entry.key, source_.projections[entry.key] = read_projection(entry),
                             entry.location);
            });
        }
        std::ranges::copy(scope.check(), std::back_inserter(source_.errors));
    }

    void read_claims() {
        for (const auto& block : blocks_) {
            // Claims and tables keep the order in which they were typed.
            std::vector<const Field*> entries;
            for (const Field& list : block.second.items) {
                if (list.key == "claim" || list.key == "table" || list.key == "figure") {
                    attempt(list.location, [&] {
                        std::ranges::transform(list.array(), std::back_inserter(entries),
                                               [](const Field& entry) { return &entry; });
                    });
                }
            }
            std::ranges::stable_sort(entries, {}, &Field::begin);
            for (const Field* entry : entries) {
                attempt(entry->location, [&] { read_entry(*entry, block.first); });
            }
        }
    }

    void read_entry(const Field& entry, std::size_t block) {
        if (entry.key == "claim") {
            read_claim(entry, block, source_);
        } else if (entry.key == "table") {
            read_table_entry(entry, block, source_, options_);
        } else {
            source_.figures.push_back({entry, block});
        }
    }

    void refuse_repeated_ids() {
        std::unordered_map<std::string, Location> first;
        std::erase_if(source_.claims, [&](const Claim& claim) {
            const auto [earlier, added] = first.emplace(claim.id, claim.location);
            if (!added) {
                source_.errors.emplace_back(
                    fmt::format("the id {} is already used at {}; give this claim its own",
                                in_quotes(claim.id), earlier->second.text()),
                    claim.location);
            }
            return !added;
        });
    }

    Case& source_;
    const ReadOptions& options_;
    std::vector<std::pair<std::size_t, Field>> blocks_;
};

}  // namespace

Case parse_case(Text text, const std::filesystem::path& path, const ReadOptions& options) {
    Case source{.path = path, .text = std::move(text), .scope = Scope(path.parent_path())};
    const std::string extension = path.extension().string();
    source.sections = extension == ".toml" || extension == ".TOML"
                          ? std::vector<Section>{{.is_toml = true, .end = source.text.utf8.size()}}
                          : markdown_sections(source.text.utf8, path.string());
    CaseReader(source, options).read();
    return source;
}

Case read_case(const std::filesystem::path& path, const ReadOptions& options) {
    return parse_case(read_text(path, options.encoding), path, options);
}

Scope read_definitions(const std::filesystem::path& path) {
    if (path.empty()) {
        return Scope();
    }
    const Case source = read_case(path);
    if (!source.errors.empty()) {
        throw InputError(source.errors.front());
    }
    return source.scope;
}

}  // namespace cartaudit
