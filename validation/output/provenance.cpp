#include "output/provenance.hpp"

#include <fmt/format.h>
#include <gmp.h>
#include <mpfr.h>
#include <openssl/sha.h>

#include <array>
#include <boost/version.hpp>
#include <filesystem>
#include <fstream>
#include <iterator>

#include "catalogue/proj_string.hpp"
#include "functions/function.hpp"

namespace cartaudit {

NamedValues library_versions() {
#ifdef __clang__
    const std::string compiler = "Clang";
    const std::string release =
        fmt::format("{}.{}.{}", __clang_major__, __clang_minor__, __clang_patchlevel__);
#else
    const std::string compiler = "GCC";
    const std::string release = __VERSION__;
#endif
    return {{"MPFR", mpfr_get_version()},
            {"GMP", gmp_version},
            {"Boost", fmt::format("{}.{}.{}", BOOST_VERSION / 100'000, BOOST_VERSION / 100 % 1000,
                                  BOOST_VERSION % 100)},
            {compiler, release}};
}

std::string checksum(const Case& source) {
    std::string bytes = encode(source.text);
    if (source.text.utf8.empty()) {  // A table that is audited on its own keeps no text.
        std::error_code absent;
        if (!std::filesystem::is_regular_file(source.path, absent)) {
            return "";
        }
        std::ifstream file(source.path, std::ios::binary);
        bytes.assign(std::istreambuf_iterator(file), {});
    }
    std::array<unsigned char, SHA256_DIGEST_LENGTH> digest{};
    SHA256(reinterpret_cast<const unsigned char*>(bytes.data()), bytes.size(), digest.data());
    return fmt::format("{:02x}", fmt::join(digest, ""));
}

std::set<std::string> twins_of(const ProjString& projection) {
    std::set<std::string> twins;
    for (const CatalogueEntry* entry : {projection.base, projection.parent}) {
        if (entry != nullptr) {
            twins.insert((entry->composite ? "composition/" : "projections/") + entry->file);
        }
    }
    return twins;
}

Computation computation_of(const Statement& statement) {
    Computation found;
    for_each_node(statement.readings.front().expression.root(), [&](const NodePtr& node) {
        if (node->proj_string) {
            found.twins.merge(twins_of(*node->proj_string));
            found.projections.insert(node->proj_string->entry->name);
        }
        if (node->function != nullptr && !node->function->twin.empty()) {
            found.twins.emplace(node->function->twin);
        }
        found.one_text = found.one_text || node->formula;
    });
    found.one_text = found.one_text || found.twins.empty();
    return found;
}

}  // namespace cartaudit
