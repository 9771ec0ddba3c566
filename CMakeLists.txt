# For FetchContent and add_subdirectory: has cargo build the static library for the host, as
# shortlex::shortlex. To install, use `make install`.

cmake_minimum_required(VERSION 3.18)
project(shortlex LANGUAGES NONE)

find_program(SHORTLEX_CARGO cargo HINTS "$ENV{HOME}/.cargo/bin" REQUIRED)
set(SHORTLEX_PROFILE release CACHE STRING "The cargo profile: release or dev")
set(SHORTLEX_TARGET_DIR "${PROJECT_BINARY_DIR}/target" CACHE PATH "Where cargo builds")

string(REGEX REPLACE "^dev$" debug profile_directory "${SHORTLEX_PROFILE}")
set(archive "${SHORTLEX_TARGET_DIR}/${profile_directory}/libshortlex.a")

# It runs at every build, since only cargo knows what is stale.
add_custom_target(shortlex_cargo
  COMMAND "${SHORTLEX_CARGO}" build --locked --package shortlex-clib
          --profile "${SHORTLEX_PROFILE}" --target-dir "${SHORTLEX_TARGET_DIR}"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  BYPRODUCTS "${archive}"
  USES_TERMINAL VERBATIM)

add_library(shortlex STATIC IMPORTED GLOBAL)
set_target_properties(shortlex PROPERTIES
  IMPORTED_LOCATION "${archive}"
  INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include"
  INTERFACE_LINK_LIBRARIES "pthread;dl;m")
add_dependencies(shortlex shortlex_cargo)
add_library(shortlex::shortlex ALIAS shortlex)
add_library(shortlex::static ALIAS shortlex)
