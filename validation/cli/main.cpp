#include "cli/command.hpp"
#include "support/limb_pool.hpp"

int main(int argc, char** argv) {
    cartaudit::pool_small_limbs();
    return cartaudit::run_program(argc, argv);
}
