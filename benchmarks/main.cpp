#include <proj.h>

#include <iostream>

#include "cartaudit/impl/batch.hpp"
#include "suites.hpp"

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    if (argc != 5) {
        std::cerr << "Usage: cartaudit_benchmarks [--benchmark_OPTION...] CARTAUDIT PYTHON "
                     "MPMATH_SCRIPT SCRATCH_FOLDER\n'./run bench' fills these in.\n";
        return 2;
    }
    benchmark::AddCustomContext("compiler", COMPILER);
    benchmark::AddCustomContext("proj", proj_info().version);
    benchmark::AddCustomContext("simd_path", std::string(cartaudit::impl::simd_path()));
    cartaudit::benchmarks::add_batches();
    cartaudit::benchmarks::add_commands({argv[1], argv[2], argv[3], argv[4]});
    return benchmark::RunSpecifiedBenchmarks() > 0 ? 0 : 2;
}
