# The arbitrary-precision side. It sees nothing of impl/.
find_package(Boost 1.74 REQUIRED)
find_package(MPFR REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(cartaudit_reference STATIC ${sources})
add_library(cartaudit::reference ALIAS cartaudit_reference)
cartaudit_target_defaults(cartaudit_reference)
target_include_directories(cartaudit_reference
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
target_link_libraries(cartaudit_reference PUBLIC Boost::headers MPFR::MPFR)
cartaudit_precompile(cartaudit_reference)
