// A case file, read and compiled. docs/case-format.md gives the format.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "cases/claim.hpp"
#include "cases/field.hpp"
#include "expression/scope.hpp"
#include "text/decode.hpp"

namespace cartaudit {

/// A stretch of prose, or the inside of a fenced toml block, as bytes of the case's text.
struct Section {
    bool is_toml = false;
    std::size_t begin = 0;
    std::size_t end = 0;
    std::size_t line = 1;
};

/// Something printed that cannot be checked.
struct Unchecked {
    std::string id;
    std::string where;
    std::string printed;
    std::string reason;
    std::size_t block = 0;
};

/// A [[figure]], left for the report to read.
struct FigureRequest {
    Field table;
    std::size_t block = 0;
};

struct Case {
    std::filesystem::path path;
    Text text;
    std::string id;
    std::string title;
    std::string citation;
    DecimalMark decimal = DecimalMark::unknown;

    std::vector<Section> sections;
    Scope scope;
    std::map<std::string, ProjectionDefinition> projections;
    std::vector<Claim> claims;
    std::vector<Unchecked> unchecked;
    std::vector<FigureRequest> figures;
    /// Faults in single claims or definitions. The rest of the case stands.
    std::vector<InputError> errors;
};

/// What the command line says of how files were saved.
struct ReadOptions {
    std::string encoding;
    DecimalMark decimal = DecimalMark::unknown;
};

/// Throws InputError only if the file cannot be read at all.
Case read_case(const std::filesystem::path& path, const ReadOptions& options = {});
/// As `read_case`, from text. `path` names it, and is where its files are found from.
Case parse_case(Text text, const std::filesystem::path& path, const ReadOptions& options = {});

/// The definitions of the case at `path`, or none if that is empty. Throws its first error.
Scope read_definitions(const std::filesystem::path& path);

/// A table as a case of its own. `checks` are "COLUMN=EXPR", and may use `definitions`.
Case read_table_case(const std::filesystem::path& path, const std::vector<std::string>& checks,
                     const Scope& definitions, const ReadOptions& options = {});

}  // namespace cartaudit
