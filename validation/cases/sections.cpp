#include "cases/sections.hpp"

#include <algorithm>
#include <cctype>
#include <optional>

namespace cartaudit {
namespace {

struct Fence {
    char mark = '`';
    std::size_t length = 0;
    std::string language;  ///< In lower case.
};

std::optional<Fence> fence_on(std::string_view line) {
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    if (!line.starts_with("```") && !line.starts_with("~~~")) {
        return std::nullopt;
    }
    Fence fence{line.front(), std::min(line.find_first_not_of(line.front()), line.size())};
    line.remove_prefix(fence.length);
    if (fence.mark == '`' && line.find('`') != std::string_view::npos) {
        return std::nullopt;
    }
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    for (const char c : line.substr(0, line.find_first_of(" \t{"))) {
        fence.language += static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    }
    return fence;
}

}  // namespace

std::vector<Section> markdown_sections(std::string_view text, const std::string& file) {
    std::vector<Section> sections;
    Section current;
    std::optional<Fence> open;
    const auto start_section = [&](std::size_t end, std::size_t begin, std::size_t line) {
        current.end = end;
        if (current.is_toml || current.end > current.begin) {
            sections.push_back(current);
        }
        current = {.is_toml = !current.is_toml, .begin = begin, .line = line};
    };

    std::size_t line = 1;
    for (std::size_t begin = 0; begin < text.size(); ++line) {
        const std::size_t end = std::min(text.find_first_of("\r\n", begin), text.size());
        const std::size_t next =
            std::min(text.size(), end + (text.substr(end, 2) == "\r\n" ? 2 : 1));
        const std::optional<Fence> fence = fence_on(text.substr(begin, end - begin));
        if (fence && !open) {
            open = fence;
            if (fence->language == "toml") {
                start_section(begin, next, line + 1);
            }
        } else if (fence && fence->mark == open->mark && fence->length >= open->length) {
            // Claims swallowed by a block that was left open would go unchecked, and unnoticed.
            if (fence->language == "toml") {
                throw InputError(
                    "this toml block starts inside another block; close that one first",
                    {file, line});
            }
            if (fence->language.empty()) {
                if (current.is_toml) {
                    start_section(begin, next, line + 1);
                }
                open.reset();
            }
        }
        begin = next;
    }
    if (current.is_toml) {
        throw InputError("this toml block is never closed; end it with ```",
                         {file, current.line - 1});
    }
    start_section(text.size(), text.size(), line);
    return sections;
}

}  // namespace cartaudit
