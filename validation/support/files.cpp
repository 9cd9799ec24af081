#include "support/files.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <system_error>

#include "support/error.hpp"

namespace cartaudit {

namespace fs = std::filesystem;

fs::path bundled(std::string_view folder) {
    const fs::path prefix = fs::read_symlink("/proc/self/exe").parent_path().parent_path();
    const fs::path path = prefix / "share" / "cartaudit" / folder;
    if (!fs::is_directory(path)) {
        throw InputError(
            "this bundled folder is missing; keep bin/ and share/ together, or install again",
            {path.string()});
    }
    return fs::canonical(path);
}

void write_atomically(const fs::path& path, std::string_view content) {
    std::error_code absent;
    const fs::file_status before = fs::status(path, absent);
    const bool replaces = fs::exists(before);
    if (replaces && !fs::is_regular_file(before)) {
        throw InputError("this is not a regular file; name a file to write", {path.string()});
    }
    // Replace what a link points to, and not the link.
    const fs::path target = replaces ? fs::canonical(path) : path;
    const fs::path draft = fmt::format("{}.{}.tmp", target.string(), getpid());

    std::ofstream out(draft, std::ios::binary);
    out.write(content.data(), static_cast<std::streamsize>(content.size()));
    out.close();
    std::error_code failure(out ? 0 : errno, std::generic_category());
    if (!failure && replaces) {
        fs::permissions(draft, before.permissions(), failure);
    }
    if (!failure) {
        fs::rename(draft, target, failure);
    }
    if (failure) {
        fs::remove(draft, absent);
        throw InputError(fmt::format("cannot write this file ({}); check that its folder exists "
                                     "and can be written",
                                     failure.message()),
                         {path.string()});
    }
}

}  // namespace cartaudit
