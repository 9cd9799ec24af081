# Fails if an object of a SIMD path defines a shareable function outside that path's namespace. The
# linker could give such a copy to portable code, which would then crash on an older processor.
#
#     cmake -DNM=nm -DSIMD_PATH=avx2 -DOBJECTS=... -P own_symbols.cmake
execute_process(COMMAND ${NM} --defined-only --extern-only ${OBJECTS}
                OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL " [TW] _Z[^\n]*" functions "${listing}")
if(NOT functions)
  message(FATAL_ERROR "no function found in ${OBJECTS}")
endif()
list(FILTER functions EXCLUDE REGEX "[0-9]${SIMD_PATH}")
if(functions)
  list(JOIN functions "\n" names)
  message(FATAL_ERROR "compiled for ${SIMD_PATH}, but open to any caller:\n${names}")
endif()
