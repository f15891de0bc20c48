find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_package(BZip2 REQUIRED)
find_package(LibLZMA REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(HTSLIB REQUIRED IMPORTED_TARGET htslib>=1.16)
pkg_check_modules(ZSTD REQUIRED IMPORTED_TARGET libzstd)

# Only Highway's headers are used: loading libhwy 1.0.3 calibrates a timer, which adds 5 ms to every start.
find_path(HIGHWAY_INCLUDE_DIR hwy/highway.h REQUIRED)

if(ZEDMER_USE_ISAL)
    pkg_check_modules(ISAL IMPORTED_TARGET libisal)
endif()

if(ZEDMER_BUILD_COMMAND)
    # Loading the C++ runtime and Boost takes longer than scanning a small file, so they are linked in if possible.
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libstdc++.a
        OUTPUT_VARIABLE static_runtime OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
    find_library(ZEDMER_STATIC_BOOST libboost_program_options.a)
    set(ZEDMER_LINKS_STATIC_RUNTIME OFF)
    if(ZEDMER_STATIC_RUNTIME AND ZEDMER_STATIC_BOOST AND IS_ABSOLUTE "${static_runtime}" AND NOT ZEDMER_SANITIZE)
        set(ZEDMER_LINKS_STATIC_RUNTIME ON)
        set(Boost_USE_STATIC_LIBS ON)
    endif()
    find_package(Boost 1.71 REQUIRED COMPONENTS program_options)
    find_package(nlohmann_json 3.9 REQUIRED)
endif()
