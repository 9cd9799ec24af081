// Gathers what the Python package needs beside the results: prose, figures and the gallery.
#include "report/report.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <system_error>
#include <vector>

#include "audit/audit.hpp"
#include "output/json.hpp"
#include "output/provenance.hpp"
#include "report/figures.hpp"
#include "report/gallery.hpp"
#include "report/python.hpp"
#include "support/files.hpp"
#include "support/progress.hpp"

namespace cartaudit {

namespace {

using drawing::Json;

bool is_bundled(const Case* source) {
    std::error_code absent;
    return std::filesystem::equivalent(bundled("cases") / source->path.filename(), source->path,
                                       absent);
}

/// The entries of the catalogue that the claims use; all of them for a bundled case.
std::vector<const CatalogueEntry*> entries_to_show(const AuditResult& result) {
    std::set<const Statement*> seen;
    std::set<std::string> used;
    for (const ClaimResult& claim : result.claims) {
        if (seen.insert(claim.claim->statement.get()).second) {
            used.merge(computation_of(*claim.claim->statement).projections);
        }
    }
    const bool all = result.only.empty() && std::ranges::any_of(result.cases, is_bundled);
    std::vector<const CatalogueEntry*> entries;
    for (const CatalogueEntry& entry : catalogue()) {
        if (all || used.contains(entry.name)) {
            entries.push_back(&entry);
        }
    }
    return entries;
}

class BookWriter {
public:
    explicit BookWriter(const AuditResult& result)
        : result_(result), entries_(entries_to_show(result)), progress_(steps()) {}

    Json write() {
        for (const Case* source : result_.cases) {
            add_chapter(*source);
        }
        for (const CatalogueEntry* entry : entries_) {
            progress_.show(done_++, entry->title);
            gallery_.push_back(drawing::gallery_entry(*entry));
        }
        return {{"results", to_json(result_)},
                {"chapters", std::move(chapters_)},
                {"gallery", std::move(gallery_)},
                {"code", bundled("code").string()}};
    }

private:
    [[nodiscard]] std::size_t steps() const {
        std::size_t count = entries_.size();
        for (const Case* source : result_.cases) {
            count += source->figures.size() + source->projections.size();
        }
        return count;
    }

    /// Each section lists its claims and unchecked items by their indices in the results.
    void add_chapter(const Case& source) {
        std::map<std::size_t, Json> contents;
        for (std::size_t i = 0; i < result_.claims.size(); ++i) {
            if (result_.claims[i].source == &source) {
                contents[result_.claims[i].claim->block]["claims"].push_back(i);
            }
        }
        for (const Unchecked& item : source.unchecked) {
            if (selects(result_.only, source, item.id)) {
                contents[item.block]["unchecked"].push_back(unchecked_++);
            }
        }
        if (contents.empty() && !result_.only.empty()) {
            chapters_.push_back(nullptr);
            return;
        }
        for (const FigureRequest& request : source.figures) {
            contents[request.block]["figures"].push_back(figure(source, request.table));
        }
        for (std::size_t i = 0; i < source.sections.size(); ++i) {
            const Section& section = source.sections[i];
            contents[i][section.is_toml ? "toml" : "prose"] =
                source.text.utf8.substr(section.begin, section.end - section.begin);
        }
        Json sections = Json::array();
        for (auto& [block, content] : contents) {
            sections.push_back(std::move(content));
        }
        chapters_.push_back({{"bundled", is_bundled(&source)}, {"sections", std::move(sections)}});
        for (const auto& [name, definition] : source.projections) {
            progress_.show(done_++, name);
            gallery_.push_back(drawing::gallery_entry(source, name));
        }
    }

    Json figure(const Case& source, const Field& table) {
        progress_.show(done_++, source.id + ": figures");
        try {
            return drawing::figure_data(source, table);
        } catch (const InputError& error) {
            return {{"kind", "fault"}, {"message", error.what()}};
        }
    }

    const AuditResult& result_;
    std::vector<const CatalogueEntry*> entries_;
    Progress progress_;
    std::size_t done_ = 0;
    std::size_t unchecked_ = 0;
    Json chapters_ = Json::array();
    Json gallery_ = Json::array();
};

}  // namespace

void write_report(const AuditResult& result, const std::filesystem::path& folder) {
    find_python();  // Fails before the figures are computed, not after.
    run_python("cartaudit_report", {folder.string()}, json_text(BookWriter(result).write()));
}

}  // namespace cartaudit
