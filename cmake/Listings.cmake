# Copies the two sides' source to share/cartaudit/code/ when `target` is built, so that a report
# quotes the text that the program was made from.
function(cartaudit_copy_listings target)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR}
       ${PROJECT_SOURCE_DIR}/impl/src/*.?pp ${PROJECT_SOURCE_DIR}/reference/src/*.?pp)
  foreach(file IN LISTS files)
    set(copy ${PROJECT_BINARY_DIR}/share/cartaudit/code/${file})
    add_custom_command(OUTPUT ${copy} DEPENDS ${PROJECT_SOURCE_DIR}/${file}
                       COMMAND ${CMAKE_COMMAND} -E copy ${PROJECT_SOURCE_DIR}/${file} ${copy}
                       COMMENT "Copying ${file} for reports" VERBATIM)
    list(APPEND copies ${copy})
  endforeach()
  add_custom_target(cartaudit_listings DEPENDS ${copies})
  add_dependencies(${target} cartaudit_listings)
endfunction()
