# One libFuzzer target over the parsers that we wrote. Their files are compiled again
# with coverage, so that the fuzzer can steer and the rest of the build stays as it is.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "CARTAUDIT_FUZZ needs Clang: use the preset `sanitize`")
endif()

# Whole folders, since the library holds each as one object, which the linker takes or leaves.
file(GLOB parsers CONFIGURE_DEPENDS ../cases/*.cpp ../catalogue/*.cpp ../expression/*.cpp
     ../project/*.cpp ../text/*.cpp)
add_executable(fuzz_parsers parsers.cpp ${parsers})
cartaudit_target_defaults(fuzz_parsers)
target_compile_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)
target_link_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)
target_link_libraries(fuzz_parsers PRIVATE cartaudit_validation taocpp::pegtl
                      tomlplusplus::tomlplusplus)
cartaudit_precompile(fuzz_parsers <fmt/format.h> <nlohmann/json.hpp>)
cartaudit_compile_by_folder(fuzz_parsers)

if(CARTAUDIT_TESTS)
  # New inputs go into the first folder, so the seeds stay as they are.
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/found)
  add_test(NAME fuzz.parsers COMMAND fuzz_parsers -seed=1 -runs=3000 -max_len=1024 -timeout=30
           found ${CMAKE_CURRENT_SOURCE_DIR}/corpus)
  set_tests_properties(fuzz.parsers PROPERTIES LABELS fuzz)
endif()
