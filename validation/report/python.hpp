// Runs the bundled Python package, which lays out and draws.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cartaudit {

/// An interpreter that has the modules which the package needs: $CARTAUDIT_PYTHON if that is set,
/// else the first python3 on PATH that has them, else /usr/bin/python3.
/// Throws InputError, which says what to install.
std::string find_python();

/// Runs `module`, such as "cartaudit_report.error_map", as `python -m` would, with `input` on its
/// standard input. It uses no shell, imports nothing from the current folder, and writes no
/// bytecode. If the module fails, this throws InputError with what the module printed.
void run_python(const std::string& module, const std::vector<std::string>& arguments,
                std::string_view input = {});

}  // namespace cartaudit
