# Writes cartaudit.1 from the help that PROGRAM prints, so that the two cannot drift apart.
function(help_of result)
  execute_process(COMMAND ${PROGRAM} ${ARGN} --help OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
  set(${result}_plain "${text}" PARENT_SCOPE)
  string(REPLACE "\\" "\\e" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  string(REPLACE "'" "\\(aq" text "${text}")
  string(REPLACE "\n." "\n\\&." text "${text}")
  set(${result} ".nf\n${text}.fi\n" PARENT_SCOPE)
endfunction()

help_of(overview)
set(page ".TH CARTAUDIT 1 \"\" \"cartaudit ${VERSION}\"
.SH NAME
cartaudit \\- recompute what map\\-projection papers print
.SH DESCRIPTION
${overview}.SH COMMANDS
")
string(REGEX MATCHALL "\n  [a-z]+ " commands "${overview_plain}")
foreach(command IN LISTS commands)
  string(STRIP "${command}" command)
  help_of(usage ${command})
  string(APPEND page ".SS ${command}\n${usage}")
endforeach()
string(APPEND page ".SH SEE ALSO\nThe manual, in share/doc/cartaudit/docs.\n")
file(WRITE cartaudit.1 "${page}")
