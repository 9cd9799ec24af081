# The installed tree, which can be moved, and the Debian package of it.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/cartaudit)

# Each part is exported alone, so that a user of impl is asked for no Boost or MPFR.
function(cartaudit_install_side side)
  set_target_properties(cartaudit_${side} PROPERTIES EXPORT_NAME ${side})
  install(TARGETS cartaudit_${side} EXPORT ${side} INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(DIRECTORY ${PROJECT_SOURCE_DIR}/${side}/include/ TYPE INCLUDE)
  install(EXPORT ${side} NAMESPACE cartaudit:: DESTINATION ${package_dir})
endfunction()

cartaudit_install_side(impl)
write_basic_package_version_file(cartaudit-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cartaudit-config.cmake ${CMAKE_CURRENT_BINARY_DIR}/cartaudit-config-version.cmake
              ${PROJECT_SOURCE_DIR}/cmake/AddAudit.cmake ${PROJECT_SOURCE_DIR}/cmake/FindMPFR.cmake
        DESTINATION ${package_dir})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE TYPE DOC RENAME copyright)
if(CARTAUDIT_IMPL_ONLY)
  return()
endif()

cartaudit_install_side(reference)
# The program looks for its data in ../share/cartaudit, so these two folders are fixed.
install(TARGETS cartaudit EXPORT command DESTINATION bin)
install(EXPORT command NAMESPACE cartaudit:: DESTINATION ${package_dir})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/cases ${PROJECT_SOURCE_DIR}/reports
                  ${PROJECT_SOURCE_DIR}/schema ${PROJECT_BINARY_DIR}/share/cartaudit/code
        DESTINATION share/cartaudit PATTERN tests EXCLUDE PATTERN __pycache__ EXCLUDE)
install(FILES ${PROJECT_SOURCE_DIR}/README.md TYPE DOC)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs ${PROJECT_SOURCE_DIR}/examples TYPE DOC)
install(FILES completion.bash RENAME cartaudit
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

add_custom_command(OUTPUT cartaudit.1 DEPENDS cartaudit ManPage.cmake VERBATIM
  COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:cartaudit> -DVERSION=${PROJECT_VERSION}
          -P ${CMAKE_CURRENT_SOURCE_DIR}/ManPage.cmake)
add_custom_target(cartaudit_man_page ALL DEPENDS cartaudit.1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/cartaudit.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The cartaudit contributors")
set(CPACK_PACKAGE_DESCRIPTION
    "Recomputes what map-projection papers print, in double and in MPFR, and reports what is wrong.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS fonts-inter fonts-katex fonts-linuxlibertine libjs-katex
       python3 python3-jinja2 python3-markdown-it python3-matplotlib python3-mdit-py-plugins
       python3-pygments)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libtbb-dev")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libboost-dev, libmpfr-dev")
include(CPack)
