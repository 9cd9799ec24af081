#include "cli/command.hpp"
#include "support/error.hpp"
#include "support/limb_pool.hpp"

int main(int argc, char** argv) {
    cartaudit::pool_small_limbs();
    try {
        return cartaudit::run_program(argc, argv);
    } catch (...) {
        return cartaudit::exit_bad_input;  // Even the message could not be written.
    }
}
