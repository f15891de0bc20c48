# The tests of everything that has vector code, for a cross compiler that has no libraries but its own.
# See scripts/test-arm64.
cmake_minimum_required(VERSION 3.20)
project(zedmer_arm64_tests LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 20)
get_filename_component(root ${CMAKE_CURRENT_SOURCE_DIR}/../.. ABSOLUTE)

# Headers are the same for every processor, so the host's serve, after the cross compiler's own.
add_compile_options(-O1 -ffp-contract=off -ffunction-sections "SHELL:-idirafter /usr/include")
add_subdirectory(/usr/src/googletest googletest EXCLUDE_FROM_ALL)

add_executable(arm64_tests without_codecs.cpp)
foreach(folder src/support src/dna src/motif src/motif_files src/match src/io src/scan tests/support)
    file(GLOB sources CONFIGURE_DEPENDS ${root}/${folder}/*.cpp)
    list(FILTER sources EXCLUDE REGEX "decompressors?[.]cpp|_test[.]cpp")
    target_sources(arm64_tests PRIVATE ${sources})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${group})
endforeach()
file(GLOB tests ${root}/tests/match/*.cpp ${root}/tests/simd/*.cpp ${root}/tests/scan/oracle_test.cpp
    ${root}/tests/io/text_reader_test.cpp ${root}/tests/motif/*.cpp)
set_source_files_properties(${tests} PROPERTIES UNITY_GROUP tests)
set_source_files_properties(${root}/src/simd/kernels.cpp PROPERTIES COMPILE_OPTIONS -O3)
target_sources(arm64_tests PRIVATE ${tests} ${root}/src/simd/kernels.cpp)
set_target_properties(arm64_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
target_include_directories(arm64_tests PRIVATE ${root}/include ${root}/src ${root}/tests)
target_link_libraries(arm64_tests PRIVATE gmock_main)
# htslib is never called by these tests, and a call would fail at once.
target_link_options(arm64_tests PRIVATE -static LINKER:--gc-sections,--unresolved-symbols=ignore-in-object-files)

include(${root}/cmake/embed.cmake)
zedmer_embed(arm64_tests enzyme_table ${root}/data/enzymes.tsv)
