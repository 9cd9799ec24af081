# Sets CARTAUDIT_PYTHON to the first interpreter that has the modules which the tests need.
function(cartaudit_has_modules result candidate)
  execute_process(COMMAND ${candidate} -c "import jinja2, jsonschema, markdown_it, matplotlib, pytest"
                  RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
  if(NOT status EQUAL 0)
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()

find_program(CARTAUDIT_PYTHON python3 VALIDATOR cartaudit_has_modules)
