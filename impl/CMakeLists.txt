# The double side. It sees nothing of reference/, Boost or MPFR.
find_package(TBB REQUIRED)

# Each file in projections/ defines a function of its own name, which offers its projections.
file(GLOB formulas CONFIGURE_DEPENDS src/projections/*.cpp)
set(declarations "")
set(calls "")
foreach(file IN LISTS formulas)
  cmake_path(GET file STEM stem)
  string(APPEND declarations "void ${stem}(Registry& registry);\n")
  string(APPEND calls "    ${stem}(registry);\n")
endforeach()
configure_file(src/engine/offer_projections.cpp.in offer_projections.cpp @ONLY)

# The kernels are compiled once for each SIMD path, and everything else once.
set(kernels ${formulas} ${CMAKE_CURRENT_BINARY_DIR}/offer_projections.cpp
    ${CMAKE_CURRENT_SOURCE_DIR}/src/engine/driver.cpp
    ${CMAKE_CURRENT_SOURCE_DIR}/src/geodesy/spheroid.cpp)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
list(REMOVE_ITEM sources ${kernels})

function(cartaudit_use_path target path)
  cartaudit_target_defaults(${target})
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> PRIVATE src)
  target_compile_definitions(${target} PRIVATE CARTAUDIT_PATH=${path} CARTAUDIT_PATH_NAME="${path}")
endfunction()

add_library(cartaudit_impl STATIC ${sources} ${kernels})
add_library(cartaudit::impl ALIAS cartaudit_impl)
cartaudit_use_path(cartaudit_impl portable)
target_link_libraries(cartaudit_impl PRIVATE TBB::tbb)

# A wide path is one translation unit, since the intrinsics take longer to parse than a formula takes
# to compile. It is always optimised, so that it leaves no copy of a standard function for the linker
# to choose; a test holds it to that.
function(cartaudit_add_path path)
  add_library(cartaudit_impl_${path} OBJECT ${kernels})
  cartaudit_use_path(cartaudit_impl_${path} ${path})
  target_compile_options(cartaudit_impl_${path} PRIVATE ${ARGN} -O2)
  set_target_properties(cartaudit_impl_${path} PROPERTIES
    UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0 EXPORT_COMPILE_COMMANDS OFF)
  target_sources(cartaudit_impl PRIVATE $<TARGET_OBJECTS:cartaudit_impl_${path}>)
endfunction()

if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64)$")
  cartaudit_add_path(avx2 -mavx2 -mfma)
  cartaudit_add_path(avx512 -mavx512f -mavx512dq -mfma)
  target_compile_definitions(cartaudit_impl PRIVATE CARTAUDIT_X86_PATHS)
endif()
