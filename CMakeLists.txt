cmake_minimum_required(VERSION 3.25)
project(cartaudit VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A literate validation and reference test suite for map projections")

option(CARTAUDIT_IMPL_ONLY "Build only cartaudit::impl, which needs no Boost or MPFR" OFF)
option(CARTAUDIT_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(CARTAUDIT_FUZZ "Build the libFuzzer target, which needs Clang" OFF)
option(CARTAUDIT_WERROR "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(TargetDefaults)

add_subdirectory(impl)
if(NOT CARTAUDIT_IMPL_ONLY)
  if(CARTAUDIT_TESTS)
    enable_testing()
  endif()
  add_subdirectory(reference)
  add_subdirectory(validation)
endif()
