# Builds the smallest example against an installed shortlex, or one fetched from REPOSITORY.

cmake_minimum_required(VERSION 3.20)
project(consumer LANGUAGES C)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(shortlex GIT_REPOSITORY "${REPOSITORY}" GIT_TAG main)
  FetchContent_MakeAvailable(shortlex)
else()
  find_package(shortlex 0.1 REQUIRED)
endif()

foreach(library shortlex static)
  add_executable(with_${library} minimal.c)
  target_link_libraries(with_${library} PRIVATE shortlex::${library})
endforeach()

# The patterns hold what CMake, make and the shell would each read as their own.
add_executable(with_image image.c)
shortlex_add_image(with_image odd [==[[;"]|[$(X)]|[$<1:>]|[]=]|[\\${Y}]]==] --not "[^;\"$]")
target_link_libraries(with_image PRIVATE shortlex::static)

add_executable(with_dfa dfa.c)
shortlex_add_image(with_dfa allowed --dfa [a-d] --format words --not-file "banned list")
target_link_libraries(with_dfa PRIVATE shortlex::static)
