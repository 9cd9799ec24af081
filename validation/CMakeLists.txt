find_package(cereal REQUIRED)
find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(NLopt REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)
find_package(pegtl REQUIRED)
find_package(TBB REQUIRED)
find_package(tomlplusplus REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(FILTER sources EXCLUDE REGEX "^(cli|tests|fuzz)/")
add_library(cartaudit_validation STATIC ${sources})
cartaudit_target_defaults(cartaudit_validation)
target_include_directories(cartaudit_validation PUBLIC .)
target_link_libraries(cartaudit_validation
  PUBLIC cartaudit::impl cartaudit::reference fmt::fmt nlohmann_json::nlohmann_json TBB::tbb
  PRIVATE cereal::cereal NLopt::nlopt OpenSSL::Crypto taocpp::pegtl tomlplusplus::tomlplusplus)
cartaudit_precompile(cartaudit_validation <fmt/format.h> <nlohmann/json.hpp>)
cartaudit_compile_by_folder(cartaudit_validation)
set_source_files_properties(support/version.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
  COMPILE_DEFINITIONS CARTAUDIT_VERSION="${PROJECT_VERSION}")

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(cartaudit ${sources})
cartaudit_target_defaults(cartaudit)
cartaudit_precompile(cartaudit <fmt/format.h> <nlohmann/json.hpp>)
cartaudit_compile_by_folder(cartaudit)
target_link_libraries(cartaudit PRIVATE cartaudit_validation CLI11::CLI11)

# The build tree has the layout of an installed one, so the program finds its data the same way.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/cartaudit)
foreach(folder cases reports schema)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${PROJECT_BINARY_DIR}/share/cartaudit/${folder}
       SYMBOLIC)
endforeach()

include(Listings)
cartaudit_copy_listings(cartaudit)

if(CARTAUDIT_TESTS)
  add_subdirectory(tests)
endif()
if(CARTAUDIT_FUZZ)
  add_subdirectory(fuzz)
endif()
