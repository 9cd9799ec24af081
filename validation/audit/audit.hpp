#pragma once

#include <span>
#include <string>

#include "audit/result.hpp"

namespace cartaudit {

/// The reference establishes at least this many digits, however few are printed.
inline constexpr unsigned least_digits = 12;

struct AuditOptions {
    std::string only;  ///< A glob for `source/id`, in which `*` crosses `/`.
    unsigned digits = least_digits;
    /// With more than one, the audit forks: see `share_among_processes`.
    unsigned processes = 1;
};

ClaimResult judge(const Case& source, const Claim& claim, unsigned digits = least_digits);

AuditResult audit(std::span<const Case> cases, const AuditOptions& options = {});

/// Whether the glob `only` selects the claim `id` of `source`.
bool selects(const std::string& only, const Case& source, const std::string& id);

}  // namespace cartaudit
