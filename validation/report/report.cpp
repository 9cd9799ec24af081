#include "report/report.hpp"

#include "output/json.hpp"
#include "report/python.hpp"

namespace cartaudit {

void write_report(const AuditResult& result, const std::filesystem::path& folder) {
    run_python("cartaudit_report", {folder.string()}, json_text({{"results", to_json(result)}}));
}

}  // namespace cartaudit
