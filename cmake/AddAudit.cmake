# cartaudit_add_audit(NAME <test> CASES <file-or-folder>... [ONLY <glob>] [REPORT <folder>]
#                     [CHECK <column=expr>...] [LABELS <label>...] [OPTIONS <argument>...])
#
# Adds a ctest test that runs `cartaudit audit`. CASES are found from the current source folder, and
# REPORT is written under the current binary folder. With CHECK, CASES is one table.
function(cartaudit_add_audit)
  cmake_parse_arguments(PARSE_ARGV 0 audit "" "NAME;ONLY;REPORT" "CASES;CHECK;LABELS;OPTIONS")
  if(NOT audit_NAME OR NOT audit_CASES OR audit_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Write cartaudit_add_audit(NAME <test> CASES <file-or-folder>...)")
  endif()

  set(arguments ${audit_CASES} ${audit_OPTIONS})
  foreach(check IN LISTS audit_CHECK)
    list(APPEND arguments --check "${check}")
  endforeach()
  if(audit_ONLY)
    list(APPEND arguments --only "${audit_ONLY}")
  endif()
  if(audit_REPORT)
    get_filename_component(report "${audit_REPORT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
    list(APPEND arguments --report "${report}")
  endif()

  add_test(NAME ${audit_NAME} COMMAND cartaudit::cartaudit audit ${arguments}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_property(TEST ${audit_NAME} PROPERTY LABELS cartaudit ${audit_LABELS})
endfunction()
