# For FetchContent and add_subdirectory: has cargo build the static library, as shortlex::shortlex,
# and defines shortlex_add_image. To install, use `make install`.

cmake_minimum_required(VERSION 3.18)
project(shortlex LANGUAGES NONE)

find_program(SHORTLEX_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)
set(SHORTLEX_TARGET "" CACHE STRING "Rust's name for the machine, such as thumbv7em-none-eabihf")
set(SHORTLEX_PROFILE release CACHE STRING "The cargo profile for what has an OS: release or dev")
set(SHORTLEX_TARGET_DIR "${PROJECT_BINARY_DIR}/target" CACHE PATH "Where cargo builds")
set(SHORTLEX_COMMAND "" CACHE FILEPATH "The shortlex command, which is built if this is empty")

include(packaging/rust-target.cmake)
include(packaging/shortlex-image.cmake)
shortlex_rust_target(target)

set(cargo_options --locked --target-dir "${SHORTLEX_TARGET_DIR}")
set(profile "${SHORTLEX_PROFILE}")
set(library_options "")
set(system_libraries pthread dl m)
if(target)
  list(APPEND library_options --target "${target}")
endif()
if(target MATCHES "-none(-|$)")
  set(profile firmware)
  list(APPEND library_options --no-default-features)
  set(system_libraries "")
endif()
string(REGEX REPLACE "^dev$" debug profile_directory "${profile}")
get_filename_component(archive
  "${SHORTLEX_TARGET_DIR}/${target}/${profile_directory}/libshortlex.a" ABSOLUTE)

# It runs at every build, since only cargo knows what is stale.
add_custom_target(shortlex_cargo
  COMMAND "${SHORTLEX_CARGO}" rustc --package shortlex-clib --crate-type staticlib
          --profile "${profile}" ${cargo_options} ${library_options}
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  BYPRODUCTS "${archive}"
  USES_TERMINAL VERBATIM)
set(maker shortlex_cargo)

# Where objects are ELF, the program gets an archive that has no global name but slx_*.
if(target MATCHES "-(none|linux)(-|$)" OR CMAKE_SYSTEM_NAME STREQUAL Linux)
  get_filename_component(cargo_directory "${SHORTLEX_CARGO}" DIRECTORY)
  set(hidden "${PROJECT_BINARY_DIR}/libshortlex.a")
  add_custom_command(OUTPUT "${hidden}"
    COMMAND "${CMAKE_COMMAND}" -E env "PATH=$ENV{PATH}:${cargo_directory}"
            bash "${PROJECT_SOURCE_DIR}/packaging/hide-symbols" "${archive}" "${hidden}" ${target}
    DEPENDS shortlex_cargo "${archive}"
    VERBATIM)
  add_custom_target(shortlex_archive DEPENDS "${hidden}")
  set(archive "${hidden}")
  set(maker shortlex_archive)
endif()

add_library(shortlex STATIC IMPORTED GLOBAL)
set_target_properties(shortlex PROPERTIES
  IMPORTED_LOCATION "${archive}"
  INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include"
  INTERFACE_LINK_LIBRARIES "${system_libraries}")
add_dependencies(shortlex ${maker})
add_library(shortlex::shortlex ALIAS shortlex)
add_library(shortlex::static ALIAS shortlex)

# The command runs on the host, and is built only for an image.
add_executable(shortlex::command IMPORTED GLOBAL)
set(command "${SHORTLEX_COMMAND}")
if(NOT command)
  string(REGEX REPLACE "^dev$" debug profile_directory "${SHORTLEX_PROFILE}")
  set(command "${SHORTLEX_TARGET_DIR}/${profile_directory}/shortlex")
  add_custom_target(shortlex_cargo_command
    COMMAND "${SHORTLEX_CARGO}" build --package shortlex --profile "${SHORTLEX_PROFILE}"
            ${cargo_options}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    BYPRODUCTS "${command}"
    USES_TERMINAL VERBATIM)
  add_dependencies(shortlex::command shortlex_cargo_command)
endif()
set_target_properties(shortlex::command PROPERTIES IMPORTED_LOCATION "${command}")
