#pragma once

#include <filesystem>
#include <string_view>

namespace cartaudit {

/// The bundled `cases`, `reports` or `schema` folder. It is found from the running program, so a
/// build tree and an installed tree can both be moved.
std::filesystem::path bundled(std::string_view folder);

/// Writes the whole of `content` to `path`, or leaves `path` as it was and throws InputError.
void write_atomically(const std::filesystem::path& path, std::string_view content);

}  // namespace cartaudit
