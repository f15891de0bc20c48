cmake_minimum_required(VERSION 3.20)
project(zedmer VERSION 0.1.0 DESCRIPTION "Fast, exact DNA motif scanner" LANGUAGES C CXX)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" ZEDMER_IS_TOP_LEVEL)
option(ZEDMER_BUILD_COMMAND "Build the zedmer command (needs Boost.Program_options)" ${ZEDMER_IS_TOP_LEVEL})
option(ZEDMER_BUILD_TESTS "Build the tests (needs GoogleTest)" OFF)
option(ZEDMER_BUILD_FUZZERS "Build the libFuzzer targets (needs Clang)" OFF)
option(ZEDMER_USE_ISAL "Inflate gzip with ISA-L where it is installed" ON)
option(ZEDMER_STATIC_RUNTIME "Link the C++ runtime and Boost into the command where possible" ON)
option(ZEDMER_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" OFF)
set(ZEDMER_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(ZEDMER_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    add_compile_options(-O3)  # A parent project that names no build type still gets a fast library.
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Fused multiply-adds would make p-values differ between processors.
add_compile_options(-Wall -Wextra -Wshadow -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
    add_compile_options(-Wno-restrict)  # GCC 12 warns falsely about "text" + std::string.
endif()
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    # The one instruction assumed beyond the baseline; every x86-64 processor since 2008 has it.
    add_compile_options(-mpopcnt)
endif()
if(ZEDMER_WARNINGS_AS_ERRORS)
    add_compile_options(-Werror)
endif()
if(ZEDMER_SANITIZE)
    add_compile_options(-fsanitize=${ZEDMER_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${ZEDMER_SANITIZE})
endif()
if(ZEDMER_BUILD_FUZZERS)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

include(GNUInstallDirs)
include(cmake/dependencies.cmake)
add_subdirectory(src)
include(cmake/install.cmake)

if(ZEDMER_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(ZEDMER_BUILD_FUZZERS)
    add_subdirectory(tests/fuzz)
endif()
