# `./run bench` builds this program and runs it through bench.py.
if(CARTAUDIT_IMPL_ONLY)
  message(FATAL_ERROR "The benchmarks time the command too: turn CARTAUDIT_IMPL_ONLY off")
endif()
find_package(benchmark REQUIRED)
find_package(PROJ CONFIG REQUIRED)

add_executable(cartaudit_benchmarks batches.cpp commands.cpp main.cpp process.cpp proj_peer.cpp)
cartaudit_target_defaults(cartaudit_benchmarks)
set_target_properties(cartaudit_benchmarks PROPERTIES
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_link_libraries(cartaudit_benchmarks
  PRIVATE cartaudit_validation benchmark::benchmark PROJ::proj)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS
  "COMPILER=\"${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}\"")
add_dependencies(cartaudit_benchmarks cartaudit)

# It fails if the peers compute something else, and judges no time.
if(CARTAUDIT_TESTS)
  include(Python)
  add_test(NAME benchmarks.peers_agree
           COMMAND ${CARTAUDIT_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/bench.py
                   ${PROJECT_BINARY_DIR}/bin "=moll/|integral/moll")
  set_tests_properties(benchmarks.peers_agree PROPERTIES LABELS benchmarks)
endif()
