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
    find_package(Boost 1.71 REQUIRED COMPONENTS program_options)
    find_package(nlohmann_json 3.9 REQUIRED)
endif()
