# Builds the native half of the Python package. Installed, it is laid out as
#   include/sfrc.h
#   lib/libsfrc.so, and one library for each host
#   jars/*.jar       what a host loads
#   jars/cli/*.jar   what only the `sfrc` command needs besides
cmake_minimum_required(VERSION 3.22)
project(sfrc LANGUAGES C CXX)

option(SFRC_JARS "Build the jars with Maven and install them" ON)
option(SFRC_STRICT "Treat compiler warnings as errors" OFF)
option(SFRC_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(NOT CMAKE_SYSTEM_NAME STREQUAL "Linux" OR NOT CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64")
  message(FATAL_ERROR "sfrc runs on Linux x86-64 only. On Windows, use WSL.")
endif()
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_INSTALL_RPATH "$ORIGIN")
add_compile_options(-Wall -Wextra $<$<BOOL:${SFRC_STRICT}>:-Werror>)
if(SFRC_SANITIZE)
  add_compile_options(-g -fsanitize=address,undefined -fno-sanitize=vptr -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
else()
  # A private C++ runtime: the process may already hold an older one, as under conda.
  add_link_options(-static-libstdc++ LINKER:--exclude-libs,ALL LINKER:--gc-sections)
  add_link_options("LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map")
endif()

add_subdirectory(library)
add_subdirectory(adapters/common)
add_subdirectory(adapters/opensees)
add_subdirectory(adapters/openseespy)
add_subdirectory(adapters/umat)
add_subdirectory(adapters/xara)
if(SFRC_JARS)
  include(jars.cmake)
endif()
install(FILES include/sfrc.h DESTINATION include)
