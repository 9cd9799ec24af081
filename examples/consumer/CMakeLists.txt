# A project that links cartaudit's libraries and audits its own table in ctest.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

set(CARTAUDIT_GIT "" CACHE STRING "A git URL to build cartaudit from; if empty, an installed one is used")
if(CARTAUDIT_GIT)
  include(FetchContent)
  FetchContent_Declare(cartaudit GIT_REPOSITORY ${CARTAUDIT_GIT} GIT_TAG origin/HEAD)
  FetchContent_MakeAvailable(cartaudit)
else()
  find_package(cartaudit REQUIRED COMPONENTS impl reference command)
endif()

add_executable(in_double in_double.cpp)
target_link_libraries(in_double PRIVATE cartaudit::impl)
add_executable(in_mpfr in_mpfr.cpp)
target_link_libraries(in_mpfr PRIVATE cartaudit::reference)

enable_testing()
cartaudit_add_audit(NAME table CASES mollweide.csv CHECK "y=y('+proj=moll', 0, lat*deg)" REPORT report)

# The easting is EPSG's worked example, and the radius is that of GRS 80's definition.
add_test(NAME in_double COMMAND in_double)
set_tests_properties(in_double PROPERTIES PASS_REGULAR_EXPRESSION "^3962799\\.45 ")
add_test(NAME in_mpfr COMMAND in_mpfr)
set_tests_properties(in_mpfr PROPERTIES PASS_REGULAR_EXPRESSION "^6371007\\.18")
