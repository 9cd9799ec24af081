#include "cases/field.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <cstdlib>

#include "support/limits.hpp"

namespace cartaudit {
namespace {

bool is_ascii(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80U; });
}

/// Turns toml++'s tree, whose places are lines and characters, into fields.
class Converter {
public:
    Converter(std::string_view block, std::size_t offset, Location start)
        : block_(block), offset_(offset), start_(std::move(start)) {
        for (std::size_t begin = 0; begin <= block.size();) {
            const std::size_t end = std::min(block.find('\n', begin), block.size());
            const std::string_view line = block.substr(begin, end - begin);
            lines_.push_back({begin, is_ascii(line)});
            // toml++ recurses once for each dot in a key.
            if (std::ranges::count(line, '.') > limits::dots_in_a_line) {
                throw InputError(fmt::format("this line has more than {} dots; split it",
                                             limits::dots_in_a_line),
                                 place(lines_.size()));
            }
            begin = end + 1;
        }
    }

    [[nodiscard]] Location place(std::size_t line) const {
        return {start_.file, start_.line + std::max<std::size_t>(line, 1) - 1};
    }

    [[nodiscard]] std::string_view line(std::size_t number) const {
        const std::string_view rest =
            block_.substr(byte_at({static_cast<toml::source_index>(number), 1}));
        return rest.substr(0, rest.find('\n'));
    }

    [[nodiscard]] Field convert(const toml::node& node, std::string key, std::size_t depth) const {
        const std::size_t begin = byte_at(node.source().begin);
        const std::size_t end = std::max(begin, byte_at(node.source().end));
        Field field{.key = std::move(key),
                    .location = place(node.source().begin.line),
                    .begin = offset_ + begin,
                    .end = offset_ + end};
        if (depth > limits::nesting) {
            field.fail(fmt::format("tables nest more than {} deep; flatten them", limits::nesting));
        }
        if (const toml::table* table = node.as_table()) {
            for (const auto& [name, value] : *table) {
                field.items.push_back(convert(value, std::string(name.str()), depth + 1));
            }
            std::ranges::stable_sort(field.items, {}, &Field::begin);
        } else if (const toml::array* array = node.as_array()) {
            field.kind = Field::Kind::array;
            for (const toml::node& element : *array) {
                field.items.push_back(convert(element, field.key, depth + 1));
            }
        } else if (const auto* string = node.as_string()) {
            field.kind = Field::Kind::string;
            field.text = string->get();
        } else if (node.is_number() || node.is_boolean()) {
            field.kind = node.is_boolean()   ? Field::Kind::boolean
                         : node.is_integer() ? Field::Kind::integer
                                             : Field::Kind::real;
            const std::string_view rest = block_.substr(begin);
            field.text = rest.substr(0, rest.find_first_of(" \t\r\n,]}#"));
            std::erase(field.text, '_');
        } else {
            field.fail(in_quotes(field.key) + " is a date or a time; put it in quotes");
        }
        return field;
    }

private:
    [[nodiscard]] std::size_t byte_at(toml::source_position position) const {
        const auto [begin, ascii] =
            lines_[std::clamp<std::size_t>(position.line, 1, lines_.size()) - 1];
        std::size_t byte = begin;
        std::size_t characters = std::max<std::size_t>(position.column, 1) - 1;
        for (; !ascii && characters > 0 && byte < block_.size(); --characters) {
            do {
                ++byte;
            } while (byte < block_.size() &&
                     (static_cast<unsigned char>(block_[byte]) & 0xC0U) == 0x80U);
        }
        return std::min(byte + characters, block_.size());
    }

    struct Line {
        std::size_t begin;
        bool ascii;
    };
    std::string_view block_;
    std::size_t offset_;
    Location start_;
    std::vector<Line> lines_;
};

std::string_view toml_mend(std::string_view line, std::string_view complaint) {
    for (const std::string_view curly : {"“", "”", "‘", "’"}) {
        if (line.find(curly) != std::string_view::npos) {
            return "use straight quotes around values";
        }
    }
    if (complaint.find("redefine") != std::string_view::npos) {
        return "rename or remove one";
    }
    if (complaint.find("escape") != std::string_view::npos) {
        return "put text that holds a backslash in 'single quotes'";
    }
    return "write each entry as key = \"text\", with 'single quotes' around text that holds \"";
}

}  // namespace

Field parse_toml(std::string_view text, std::size_t begin, std::size_t end, const Location& start) {
    std::string block(text.substr(begin, end - begin));
    for (std::size_t i = 0; i < block.size(); ++i) {
        if (block[i] == '\r' && block[i + 1] != '\n') {
            block[i] = '\n';
        }
    }
    const Converter converter(block, begin, start);
    try {
        return converter.convert(toml::parse(block), "", 0);
    } catch (const toml::parse_error& error) {
        const std::size_t line = error.source().begin.line;
        throw InputError(fmt::format("this is not valid TOML ({}); {}", error.description(),
                                     toml_mend(converter.line(line), error.description())),
                         converter.place(line));
    }
}

void Field::fail(const std::string& message) const {
    throw InputError(message, location);
}

const std::string& Field::string() const {
    if (kind != Kind::string) {
        fail(fmt::format("{} must be a string; write \"{}\"", in_quotes(key),
                         text.empty() ? "..." : text));
    }
    return text;
}

SourceText Field::expression() const {
    return {kind == Kind::integer || kind == Kind::real ? text : string(), location};
}

long Field::integer(long least, long most) const {
    char* rest = nullptr;
    const long value = std::strtol(text.c_str(), &rest, 10);
    if (text.empty() || *rest != '\0' || value < least || value > most) {
        fail(fmt::format("{} must be a whole number from {} to {}", in_quotes(key), least, most));
    }
    return value;
}

bool Field::boolean() const {
    if (kind != Kind::boolean) {
        fail(in_quotes(key) + " must be true or false, with no quotes");
    }
    return text == "true";
}

const std::vector<Field>& Field::array() const {
    if (kind != Kind::array) {
        fail(fmt::format("{} must be a list; write {}", in_quotes(key),
                         kind == Kind::table ? "[[" + key + "]], with double brackets" : "[...]"));
    }
    return items;
}

const std::vector<Field>& Field::table() const {
    if (kind != Kind::table) {
        fail(in_quotes(key) + " must be a table of keys, such as { name = \"...\" }");
    }
    return items;
}

const Field* Field::find(std::string_view name) const {
    const auto found = std::ranges::find(table(), name, &Field::key);
    return found != items.end() ? &*found : nullptr;
}

const Field& Field::at(std::string_view name) const {
    const Field* found = find(name);
    if (found == nullptr) {
        fail(fmt::format("{} has no '{}'; add {} = \"...\"", in_quotes(key), name, name));
    }
    return *found;
}

std::string Field::string_or(std::string_view name, std::string_view fallback) const {
    const Field* found = find(name);
    return found != nullptr ? found->string() : std::string(fallback);
}

void Field::allow_only(const std::vector<std::string>& names) const {
    for (const Field& entry : table()) {
        if (std::ranges::count(names, entry.key) == 0) {
            const std::string near = did_you_mean(entry.key, names);
            entry.fail("unknown key " + in_quotes(entry.key) +
                       (near.empty() ? fmt::format("; the keys here are {}", fmt::join(names, ", "))
                                     : near));
        }
    }
}

}  // namespace cartaudit
