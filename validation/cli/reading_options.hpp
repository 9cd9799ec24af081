#pragma once

#include <string>

#include "cases/case.hpp"
#include "cli/command.hpp"

namespace cartaudit {

/// The options that settle how an ambiguous file is read.
struct ReadingOptions {
    std::string encoding;
    std::string decimal;

    void declare(Command& command) {
        command
            .choice("--decimal", decimal, {"point", "comma"},
                    "The decimal mark, where it is ambiguous")
            .option("--encoding", encoding, "The files' encoding, where it is ambiguous");
    }

    [[nodiscard]] ReadOptions options() const { return {encoding, decimal_mark_named(decimal)}; }
};

}  // namespace cartaudit
