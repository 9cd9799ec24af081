# find_package(cartaudit [COMPONENTS impl reference command])
#
# Defines each of cartaudit::impl, cartaudit::reference and cartaudit::cartaudit whose own
# dependencies are here, and cartaudit_add_audit().
set(cartaudit_command_FOUND TRUE)
set(cartaudit_command_NEEDS "a full installation")

find_package(TBB QUIET)
set(cartaudit_impl_FOUND ${TBB_FOUND})
set(cartaudit_impl_NEEDS "oneTBB (libtbb-dev)")

find_package(Boost 1.74 QUIET)
list(PREPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_LIST_DIR}")
find_package(MPFR QUIET)
list(POP_FRONT CMAKE_MODULE_PATH)
if(Boost_FOUND AND MPFR_FOUND)
  set(cartaudit_reference_FOUND TRUE)
endif()
set(cartaudit_reference_NEEDS "a full installation, Boost (libboost-dev) and MPFR (libmpfr-dev)")

foreach(cartaudit_part impl reference command)
  if(cartaudit_${cartaudit_part}_FOUND AND EXISTS "${CMAKE_CURRENT_LIST_DIR}/${cartaudit_part}.cmake")
    include("${CMAKE_CURRENT_LIST_DIR}/${cartaudit_part}.cmake")
  else()
    set(cartaudit_${cartaudit_part}_FOUND FALSE)
  endif()
endforeach()
include("${CMAKE_CURRENT_LIST_DIR}/AddAudit.cmake")

foreach(cartaudit_part IN LISTS cartaudit_FIND_COMPONENTS)
  if(cartaudit_FIND_REQUIRED_${cartaudit_part} AND NOT cartaudit_${cartaudit_part}_FOUND)
    set(cartaudit_FOUND FALSE)
    set(cartaudit_NOT_FOUND_MESSAGE
        "The component ${cartaudit_part} is missing. It needs ${cartaudit_${cartaudit_part}_NEEDS}.")
  endif()
endforeach()
