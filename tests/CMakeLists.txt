find_package(GTest REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
list(FILTER sources EXCLUDE REGEX "/fuzz/")
add_executable(zedmer_tests ${sources})
target_include_directories(zedmer_tests PRIVATE ${PROJECT_SOURCE_DIR}/src ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(zedmer_tests PRIVATE zedmer_command_parts GTest::gmock GTest::gtest_main)
set_target_properties(zedmer_tests PROPERTIES UNITY_BUILD_BATCH_SIZE 12)

include(GoogleTest)
gtest_discover_tests(zedmer_tests DISCOVERY_MODE PRE_TEST PROPERTIES LABELS unit)
