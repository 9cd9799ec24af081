#include "cli/command.hpp"

int main(int argc, char** argv) {
    return cartaudit::run_program(argc, argv);
}
