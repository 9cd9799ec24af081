#include "cases/find_cases.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "support/files.hpp"

namespace cartaudit {
namespace {

namespace fs = std::filesystem;

std::vector<fs::path> case_files_in(const fs::path& folder) {
    std::vector<fs::path> files;
    for (fs::recursive_directory_iterator
             entry(folder, fs::directory_options::skip_permission_denied),
         end;
         entry != end; ++entry) {
        const fs::path& path = entry->path();
        if (path.filename().string().starts_with('.')) {
            entry.disable_recursion_pending();
        } else if (!entry->is_directory() &&
                   (path.extension() == ".md" || path.extension() == ".toml")) {
            files.push_back(path);
        }
    }
    std::ranges::sort(files);
    return files;
}

void add_case(const fs::path& file, bool named, const ReadOptions& options, FoundCases& found) {
    if (file.extension() == ".csv" || file.extension() == ".tsv") {
        throw InputError("this is a table; say what to check with --check 'COLUMN=EXPR'",
                         {file.string()});
    }
    Case source = read_case(file, options);
    if (std::ranges::none_of(source.sections, &Section::is_toml)) {
        // In a folder, a page of plain prose is no fault.
        if (named) {
            fmt::print(stderr, "{}: this file has no ```toml block, so it claims nothing\n",
                       file.string());
        }
        return;
    }
    const auto twin = std::ranges::find(found.cases, source.id, &Case::id);
    if (twin != found.cases.end()) {
        throw InputError(
            fmt::format("the source id {} is also that of {}; give one another id under [source]",
                        in_quotes(source.id), twin->path.string()),
            {file.string()});
    }
    found.cases.push_back(std::move(source));
}

}  // namespace

FoundCases find_cases(const std::vector<std::string>& paths, const ReadOptions& options) {
    FoundCases found;
    std::set<fs::path> seen;
    for (const fs::path path : paths.empty() ? std::vector{bundled("cases").string()} : paths) {
        std::error_code unreadable;
        const bool is_folder = fs::is_directory(path, unreadable);
        for (const fs::path& file : is_folder ? case_files_in(path) : std::vector{path}) {
            try {
                if (seen.insert(fs::absolute(file, unreadable).lexically_normal()).second) {
                    add_case(file, !is_folder, options, found);
                }
            } catch (const InputError& error) {
                found.errors.push_back(error);
            }
        }
    }
    return found;
}

}  // namespace cartaudit
