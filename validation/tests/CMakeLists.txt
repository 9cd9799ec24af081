# FOLDER/NAME_test.cpp holds the Boost.Test suite NAME_test. Each folder is one program, and each
# suite one ctest test, labelled `unit` and with its folder.
find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)

add_library(cartaudit_test_main OBJECT main.cpp)
cartaudit_target_defaults(cartaudit_test_main)
cartaudit_precompile(cartaudit_test_main <boost/test/unit_test.hpp> <fmt/format.h>)
target_link_libraries(cartaudit_test_main PUBLIC Boost::unit_test_framework cartaudit_validation)
# Tests spend their time in the libraries, so optimising them only slows the build.
target_compile_options(cartaudit_test_main PUBLIC -O0)

file(GLOB suites CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
foreach(file IN LISTS suites)
  cmake_path(GET file PARENT_PATH folder)
  cmake_path(GET file STEM suite)
  if(NOT TARGET test_${folder})
    add_library(suites_${folder} OBJECT)
    cartaudit_target_defaults(suites_${folder})
    target_precompile_headers(suites_${folder} REUSE_FROM cartaudit_test_main)
    target_link_libraries(suites_${folder} PUBLIC cartaudit_test_main)
    list(APPEND folders ${folder})
    add_executable(test_${folder})
    target_link_libraries(test_${folder} PRIVATE suites_${folder} cartaudit_test_main)
  endif()
  target_sources(suites_${folder} PRIVATE ${file})
  add_test(NAME ${folder}.${suite} COMMAND test_${folder} --run_test=${suite})
  set_tests_properties(${folder}.${suite} PROPERTIES LABELS "unit;${folder}")
endforeach()
foreach(folder IN LISTS folders)
  cartaudit_compile_by_folder(suites_${folder})
endforeach()

set_source_files_properties(reference/reference_tabulated_test.cpp PROPERTIES
  INCLUDE_DIRECTORIES ${PROJECT_SOURCE_DIR}/reference/src)

foreach(path avx2 avx512)
  if(TARGET cartaudit_impl_${path})
    add_test(NAME impl.own_symbols_${path}
             COMMAND ${CMAKE_COMMAND} -DNM=${CMAKE_NM} -DSIMD_PATH=${path}
                     -DOBJECTS=$<TARGET_OBJECTS:cartaudit_impl_${path}>
                     -P ${CMAKE_CURRENT_SOURCE_DIR}/impl/own_symbols.cmake)
    set_tests_properties(impl.own_symbols_${path} PROPERTIES LABELS "unit;impl")
  endif()
endforeach()

# Each chapter is a test, labelled `chapter` and with its name.
file(GLOB chapters CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/cases/*.md)
foreach(file IN LISTS chapters)
  cmake_path(GET file STEM chapter)
  add_test(NAME chapter.${chapter} COMMAND cartaudit audit ${file})
  set_tests_properties(chapter.${chapter} PROPERTIES LABELS "chapter;${chapter}")
endforeach()

# The command and the report are tested from outside, with pytest.
include(Python)
if(NOT CARTAUDIT_PYTHON)
  message(WARNING "No Python with the modules in packages.txt: the pytest tests will fail")
endif()
function(cartaudit_add_pytests label folder)
  file(GLOB files CONFIGURE_DEPENDS ${folder}/test_*.py)
  foreach(file IN LISTS files)
    cmake_path(GET file STEM name)
    add_test(NAME ${label}.${name}
             COMMAND ${CARTAUDIT_PYTHON} -B -m pytest -q -p no:cacheprovider ${file}
             WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
    set_tests_properties(${label}.${name} PROPERTIES
      LABELS ${label} ENVIRONMENT CARTAUDIT=$<TARGET_FILE:cartaudit>)
  endforeach()
endfunction()
cartaudit_add_pytests(command ${CMAKE_CURRENT_SOURCE_DIR}/command)
cartaudit_add_pytests(report ${PROJECT_SOURCE_DIR}/reports/tests)
