# shortlex_add_image(TARGET NAME ARGUMENT...)
#
# Runs `shortlex compile ARGUMENT... --name NAME` at build time, so that the sources of TARGET can
# include "NAME.h". It runs again when an argument, the command or a file after -f changes.
function(shortlex_add_image target name)
  if(ARGC LESS 3 OR NOT name MATCHES "^[A-Za-z][A-Za-z0-9_]*$")
    message(FATAL_ERROR "usage: shortlex_add_image(TARGET NAME PATTERN [OPTION...])")
  endif()
  set(directory "${CMAKE_CURRENT_BINARY_DIR}/${target}-images")

  # A build tool would read the ; and $( of a pattern as its own, so the arguments go in a script,
  # each in brackets that it cannot close.
  set(arguments "")
  set(files "")
  set(previous "")
  math(EXPR last "${ARGC} - 1")
  foreach(index RANGE 2 ${last})
    set(argument "${ARGV${index}}")
    set(fence "=")
    while("${argument}]" MATCHES "]${fence}]")
      string(APPEND fence "=")
    endwhile()
    string(APPEND arguments " [${fence}[\n${argument}]${fence}]")
    set(path "")
    if(previous MATCHES "^(-f|--file|--symbols)$")
      set(path "${argument}")
    elseif(argument MATCHES "^(-f|--file=|--symbols=)(.+)$")
      set(path "${CMAKE_MATCH_2}")
    endif()
    if(path)
      get_filename_component(path "${path}" ABSOLUTE)
      list(APPEND files "${path}")
    endif()
    set(previous "${argument}")
  endforeach()
  set(script "${directory}/${name}.cmake")
  file(WRITE "${script}.new" "\
execute_process(COMMAND \"\${command}\" compile --name ${name} -o \"\${header}\"${arguments}
  RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR \"cannot compile the image ${name}\")
endif()
")
  configure_file("${script}.new" "${script}" COPYONLY)

  set(header "${directory}/${name}.h")
  add_custom_command(OUTPUT "${header}"
    COMMAND "${CMAKE_COMMAND}" "-Dcommand=$<TARGET_FILE:shortlex::command>" "-Dheader=${header}"
            -P "${script}"
    DEPENDS shortlex::command "${script}" ${files}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    VERBATIM)
  target_sources(${target} PRIVATE "${header}")
  target_include_directories(${target} PRIVATE "${directory}")
endfunction()
