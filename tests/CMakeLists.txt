find_package(GTest REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
list(REMOVE_DUPLICATES sources)
list(FILTER sources EXCLUDE REGEX "/fuzz/")
add_executable(zedmer_tests ${sources})
target_include_directories(zedmer_tests PRIVATE ${PROJECT_SOURCE_DIR}/src ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(zedmer_tests PRIVATE zedmer_command_parts GTest::gmock GTest::gtest_main
    PkgConfig::HTSLIB PkgConfig::ZSTD ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA)
# Tests are many templates and little work: optimising them fully takes longer than it saves.
target_compile_options(zedmer_tests PRIVATE $<$<CONFIG:Release>:-O1>)
set_target_properties(zedmer_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 12)

include(GoogleTest)
gtest_discover_tests(zedmer_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit)

# The command is tested from outside, by the Python that has Debian's pytest and Biopython if there is one.
find_program(ZEDMER_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB command_tests CONFIGURE_DEPENDS cli/test_*.py)
foreach(file ${command_tests})
    get_filename_component(name ${file} NAME_WE)
    add_test(NAME command.${name} COMMAND ${ZEDMER_TEST_PYTHON} -B -m pytest -q -rs -p no:cacheprovider ${file})
    set_tests_properties(command.${name} PROPERTIES
        LABELS command TIMEOUT 600 COST 100
        SKIP_REGULAR_EXPRESSION "\n([0-9]+ passed, )?[0-9]+ skipped"
        ENVIRONMENT "ZEDMER=$<TARGET_FILE:zedmer>;ZEDMER_BUILD_DIR=${PROJECT_BINARY_DIR}")
endforeach()
