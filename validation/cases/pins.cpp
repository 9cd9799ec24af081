#include "cases/pins.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace cartaudit {
namespace {

/// A JSON string is a TOML string too.
std::string toml_string(std::string_view text) {
    return nlohmann::json(text).dump();
}

class PinEditor {
public:
    PinEditor(std::string_view text, const std::map<std::string, Verdict>& pins)
        : text_(text), pins_(pins) {}

    void edit_claim(const Field& entry) {
        const auto pin = pins_.find(entry.string_or("id"));
        if (pin == pins_.end() || entry.find("unchecked") != nullptr) {
            return;
        }
        const std::string verdict = toml_string(name_of(pin->second));
        if (const Field* expect = entry.find("expect")) {
            edits_.push_back({expect->begin, expect->end, verdict});
        } else {
            add_key(entry, "expect = " + verdict);
        }
    }

    void edit_table(const Field& entry) {
        const std::string prefix = entry.at("id").string() + "/";
        const Field* expect = entry.find("expect");
        std::unordered_map<std::string_view, const Field*> pinned;
        for (std::size_t i = 0; expect != nullptr && i < expect->items.size(); ++i) {
            pinned.emplace(expect->items[i].key, &expect->items[i]);
        }
        std::vector<std::string> added;
        for (auto pin = pins_.lower_bound(prefix);
             pin != pins_.end() && pin->first.starts_with(prefix); ++pin) {
            const std::string cell = pin->first.substr(prefix.size());
            const std::string verdict = toml_string(name_of(pin->second));
            if (entry.at("check").find(cell.substr(cell.rfind('/') + 1)) == nullptr ||
                cell.find('/') == std::string::npos) {
                continue;  // A claim of its own, whose id merely starts as the table's does.
            }
            if (const auto old = pinned.find(cell); old != pinned.end()) {
                edits_.push_back({old->second->begin, old->second->end, verdict});
            } else {
                added.push_back(toml_string(cell) + " = " + verdict);
            }
        }
        if (added.empty()) {
            return;
        }
        const std::string joined = fmt::format("{}", fmt::join(added, ", "));
        if (expect == nullptr) {
            add_key(entry, "expect = { " + joined + " }");
        } else if (text_[expect->begin] == '{') {
            const std::size_t place =
                expect->items.empty() ? expect->begin + 1 : expect->items.back().end;
            edits_.push_back({place, place, (expect->items.empty() ? "" : ", ") + joined});
        } else {
            const bool has_header = text_[expect->begin] == '[';
            for (const std::string& line : added) {
                add_line_after(expect->items.empty() ? *expect : expect->items.back(),
                               has_header ? line : "expect." + line);
            }
        }
    }

    [[nodiscard]] std::string edited() {
        std::ranges::stable_sort(edits_, {}, &Edit::begin);
        std::string result;
        std::size_t done = 0;
        for (const Edit& edit : edits_) {
            result.append(text_.substr(done, edit.begin - done)).append(edit.text);
            done = edit.end;
        }
        return result.append(text_.substr(done));
    }

private:
    struct Edit {
        std::size_t begin;
        std::size_t end;
        std::string text;
    };

    /// After the entry's last string, which cannot lie in a sub-table.
    void add_key(const Field& entry, const std::string& assignment) {
        const Field& last =
            *std::find_if(entry.items.rbegin(), entry.items.rend(),
                          [](const Field& item) { return item.kind == Field::Kind::string; });
        if (text_[entry.begin] == '{') {
            edits_.push_back({last.end, last.end, ", " + assignment});
        } else {
            add_line_after(last, assignment);
        }
    }

    /// With the indentation and the line end of `field`'s line.
    void add_line_after(const Field& field, const std::string& line) {
        const std::size_t start = text_.find_last_of("\r\n", field.begin) + 1;
        const std::size_t end = std::min(text_.find_first_of("\r\n", field.end), text_.size());
        const std::size_t sample = end < text_.size() ? end : text_.find_first_of("\r\n");
        const std::string_view line_end =
            text_.substr(sample, text_.substr(sample, 2) == "\r\n" ? 2 : 1);
        const std::string_view indent =
            text_.substr(start, text_.find_first_not_of(" \t", start) - start);
        edits_.push_back({end, end, fmt::format("{}{}{}", line_end, indent, line)});
    }

    std::string_view text_;
    const std::map<std::string, Verdict>& pins_;
    std::vector<Edit> edits_;
};

}  // namespace

Text with_pins(const Case& source, const std::map<std::string, Verdict>& pins) {
    PinEditor editor(source.text.utf8, pins);
    for (const Section& section : source.sections) {
        if (!section.is_toml) {
            continue;
        }
        const Field block = parse_toml(source.text.utf8, section.begin, section.end,
                                       {source.path.string(), section.line});
        for (const Field& list : block.items) {
            for (const Field& entry : list.items) {
                if (list.key == "claim") {
                    editor.edit_claim(entry);
                } else if (list.key == "table") {
                    editor.edit_table(entry);
                }
            }
        }
    }
    Text text = source.text;
    text.utf8 = editor.edited();
    return text;
}

}  // namespace cartaudit
