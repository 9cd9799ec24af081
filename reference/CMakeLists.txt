# The arbitrary-precision side. It sees nothing of impl/.
find_package(Boost 1.74 REQUIRED)
find_package(MPFR REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)

# Each src/projections/STEM.cpp lists its projections in a function STEM(); gather those.
block()
  set(declarations "")
  set(calls "")
  list(FILTER sources INCLUDE REGEX "/src/projections/[^/]+$")
  foreach(file IN LISTS sources)
    cmake_path(GET file STEM stem)
    string(APPEND declarations "std::vector<Entry> ${stem}();\n")
    string(APPEND calls "        projections::${stem}(),\n")
  endforeach()
  configure_file(src/maps/entries.cpp.in entries.cpp @ONLY)
endblock()

add_library(cartaudit_reference STATIC ${sources} ${CMAKE_CURRENT_BINARY_DIR}/entries.cpp)
add_library(cartaudit::reference ALIAS cartaudit_reference)
cartaudit_target_defaults(cartaudit_reference)
target_include_directories(cartaudit_reference
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
target_link_libraries(cartaudit_reference PUBLIC Boost::headers MPFR::MPFR)
cartaudit_precompile(cartaudit_reference)
cartaudit_compile_by_folder(cartaudit_reference)
