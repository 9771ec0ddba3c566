# shortlex_add_image(TARGET NAME ARGUMENT...)
#
# Runs `shortlex compile ARGUMENT... --name NAME` at build time, and adds the data to TARGET, whose
# sources can then include "NAME.h". It runs again when an argument or the command changes, or any
# file that the command has read.
cmake_policy(PUSH)
if(POLICY CMP0116)
  cmake_policy(SET CMP0116 NEW)
endif()
function(shortlex_add_image target name)
  if(ARGC LESS 3 OR NOT name MATCHES "^[A-Za-z][A-Za-z0-9_]*$")
    message(FATAL_ERROR "usage: shortlex_add_image(TARGET NAME PATTERN [OPTION...])")
  endif()
  if(CMAKE_VERSION VERSION_LESS 3.20)
    message(FATAL_ERROR "shortlex_add_image needs CMake 3.20 or later, to learn an image's files")
  endif()
  set(directory "${CMAKE_CURRENT_BINARY_DIR}/${target}-images")

  # A build tool would read the ; and $( of a pattern as its own, so the arguments go in a script,
  # each in brackets that it cannot close.
  set(arguments "")
  math(EXPR last "${ARGC} - 1")
  foreach(index RANGE 2 ${last})
    set(argument "${ARGV${index}}")
    set(fence "=")
    while("${argument}]" MATCHES "]${fence}]")
      string(APPEND fence "=")
    endwhile()
    string(APPEND arguments " [${fence}[\n${argument}]${fence}]")
  endforeach()
  set(script "${directory}/${name}.cmake")
  file(WRITE "${script}.new" "\
execute_process(COMMAND \"\${command}\" compile --name ${name} -o \"\${stem}.c\"
  --depfile \"\${stem}.d\"${arguments}
  RESULT_VARIABLE status)
if(NOT status EQUAL 0)
  message(FATAL_ERROR \"cannot compile the image ${name}\")
endif()
")
  configure_file("${script}.new" "${script}" COPYONLY)

  set(stem "${directory}/${name}")
  add_custom_command(OUTPUT "${stem}.c" "${stem}.h"
    COMMAND "${CMAKE_COMMAND}" "-Dcommand=$<TARGET_FILE:shortlex::command>" "-Dstem=${stem}"
            -P "${script}"
    DEPENDS shortlex::command "${script}"
    DEPFILE "${stem}.d"
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    VERBATIM)
  if(NOT CMAKE_C_COMPILER_LOADED)
    set_source_files_properties("${stem}.c" PROPERTIES LANGUAGE CXX)
  endif()
  target_sources(${target} PRIVATE "${stem}.c" "${stem}.h")
  target_include_directories(${target} PRIVATE "${directory}")
endfunction()
cmake_policy(POP)
