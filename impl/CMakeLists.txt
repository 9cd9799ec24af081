# The double side. It sees nothing of reference/, Boost or MPFR.
find_package(TBB REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(cartaudit_impl STATIC ${sources})
add_library(cartaudit::impl ALIAS cartaudit_impl)
cartaudit_target_defaults(cartaudit_impl)
target_include_directories(cartaudit_impl
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
target_link_libraries(cartaudit_impl PRIVATE TBB::tbb)
target_compile_definitions(cartaudit_impl PRIVATE CARTAUDIT_PATH=portable)
