// The one place where a user's bytes become text.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "support/error.hpp"

namespace cartaudit {

/// A file's text, and what it takes to save it again as it was.
struct Text {
    std::string utf8;  ///< With no byte-order mark. Line ends are as in the file.
    std::string encoding = "UTF-8";
    bool byte_order_mark = false;
};

/// Decodes UTF-8, UTF-16 or a Windows code page. An empty `encoding` detects it; where that is
/// truly ambiguous, the InputError names `--encoding`.
Text decode(std::string_view bytes, const Location& origin, const std::string& encoding = "");

/// Reads and decodes a file of at most `limits::file_bytes`.
Text read_text(const std::filesystem::path& path, const std::string& encoding = "");

/// The bytes that `decode` would turn into `text`.
std::string encode(const Text& text);

}  // namespace cartaudit
