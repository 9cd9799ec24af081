#include "support/processes.hpp"

#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <csignal>
#include <istream>
#include <ostream>

using namespace cartaudit;

namespace {

/// How often each of nine tasks came back with its own square. Children die at `fatal`.
std::vector<int> times_done(unsigned cores, std::size_t fatal) {
    std::vector<int> times(9);
    share_among_processes({.light = {0, 1, 2, 8},
                           .heavy = {{3, 5}, {4}, {6, 7}},
                           .run_here = [&](std::size_t task) { ++times.at(task); },
                           .run_in_child =
                               [&](std::size_t task, std::ostream& out) {
                                   if (task >= fatal) {
                                       std::raise(SIGKILL);
                                   }
                                   out << task * task;
                               },
                           .collect =
                               [&](std::size_t task, std::istream& in) {
                                   std::size_t square = 0;
                                   in >> square;
                                   times.at(task) += square == task * task ? 1 : 100;
                               },
                           // The pause lets the children take tasks.
                           .report = [](std::size_t) { usleep(5000); }},
                          cores);
    return times;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(processes_test)

BOOST_AUTO_TEST_CASE(every_task_is_done_once) {
    for (const unsigned cores : {1U, 2U, 20U}) {
        BOOST_TEST(times_done(cores, 9) == std::vector<int>(9, 1));
    }
}

BOOST_AUTO_TEST_CASE(the_work_of_a_child_that_dies_is_not_lost) {
    BOOST_TEST(times_done(3, 2) == std::vector<int>(9, 1));
}

BOOST_AUTO_TEST_SUITE_END()
