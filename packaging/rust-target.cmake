# Sets `result` to Rust's name for the machine that the project builds for; empty for the host.
# A guess that is wrong would fail only at the link, so where it cannot tell, it stops.
function(shortlex_rust_target result)
  cmake_host_system_information(RESULT is_64_bit QUERY IS_64BIT)
  set(is_foreign "${CMAKE_CROSSCOMPILING}")
  if(is_64_bit AND CMAKE_SIZEOF_VOID_P EQUAL 4)
    set(is_foreign TRUE)
  endif()
  if(SHORTLEX_TARGET OR NOT is_foreign)
    set(${result} "${SHORTLEX_TARGET}" PARENT_SCOPE)
    return()
  endif()

  # The compiler's own macros say what its flags come to.
  set(language C)
  if(NOT CMAKE_C_COMPILER)
    set(language CXX)
  endif()
  string(TOUPPER "${CMAKE_BUILD_TYPE}" type)
  get_directory_property(options COMPILE_OPTIONS)
  string(REGEX MATCHALL "-m(cpu|arch|fpu|float-abi)=[-+.a-z0-9]+|-m(thumb|big-endian)" options
    "${CMAKE_${language}_FLAGS} ${CMAKE_${language}_FLAGS_${type}} ${options}")
  if(CMAKE_${language}_COMPILER_TARGET)
    list(APPEND options "--target=${CMAKE_${language}_COMPILER_TARGET}")
  endif()
  set(empty "${CMAKE_CURRENT_BINARY_DIR}/empty.c")
  file(TOUCH "${empty}")
  execute_process(COMMAND "${CMAKE_${language}_COMPILER}" ${options} -dM -E "${empty}"
    OUTPUT_VARIABLE macros ERROR_QUIET)

  set(names 6M 7M 7EM 8M_BASE 8M_MAIN)
  set(architectures thumbv6m thumbv7m thumbv7em thumbv8m.base thumbv8m.main)
  foreach(name architecture IN ZIP_LISTS names architectures)
    if(macros MATCHES "__ARM_ARCH_${name}__" AND NOT macros MATCHES "__ARMEB__|__linux__")
      if(macros MATCHES "__ARM_PCS_VFP")
        set(float hf)
      else()
        set(float "")
      endif()
      set(target "${architecture}-none-eabi${float}")
      message(STATUS "shortlex builds for ${target}; SHORTLEX_TARGET overrides that")
      set(${result} "${target}" PARENT_SCOPE)
      return()
    endif()
  endforeach()
  message(FATAL_ERROR
    "shortlex cannot tell which machine this project builds for. Set SHORTLEX_TARGET to Rust's "
    "name for it, as in -DSHORTLEX_TARGET=thumbv7em-none-eabihf; `rustc --print target-list` has "
    "them all.")
endfunction()
