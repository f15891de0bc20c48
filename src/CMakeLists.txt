# Every source of the named folders. A unity build compiles each folder as one unit.
function(zedmer_add_folders target)
    foreach(folder ${ARGN})
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
        target_sources(${target} PRIVATE ${sources})
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${folder})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

add_library(zedmer_library STATIC)
add_library(zedmer::zedmer ALIAS zedmer_library)
zedmer_add_folders(zedmer_library support simd dna motif motif_files match io scan api)
set_target_properties(zedmer_library PROPERTIES
    OUTPUT_NAME zedmer EXPORT_NAME zedmer POSITION_INDEPENDENT_CODE ON)
target_compile_features(zedmer_library PUBLIC cxx_std_20)
target_compile_options(zedmer_library PRIVATE -fno-semantic-interposition)
target_include_directories(zedmer_library
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${CMAKE_CURRENT_BINARY_DIR})
target_include_directories(zedmer_library SYSTEM PRIVATE ${HIGHWAY_INCLUDE_DIR})
target_link_libraries(zedmer_library PRIVATE
    PkgConfig::HTSLIB PkgConfig::ZSTD ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA Threads::Threads)

include(${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
zedmer_embed(zedmer_library enzyme_table ${PROJECT_SOURCE_DIR}/data/enzymes.tsv)

set_source_files_properties(api/scanner.cpp PROPERTIES COMPILE_DEFINITIONS ZEDMER_VERSION="${PROJECT_VERSION}")

# Highway includes this file once for each target, which a unity build cannot share.
set_source_files_properties(simd/kernels.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
if(ZEDMER_USE_ISAL AND ISAL_FOUND)
    target_link_libraries(zedmer_library PRIVATE PkgConfig::ISAL)
    set_source_files_properties(io/gzip_decompressor.cpp PROPERTIES
        COMPILE_DEFINITIONS ZEDMER_ISAL_VERSION="${ISAL_VERSION}")
endif()

if(ZEDMER_BUILD_COMMAND)
    # Everything of the command but main(), so that the tests can link it.
    add_library(zedmer_command_parts STATIC)
    zedmer_add_folders(zedmer_command_parts output summary report cli)
    zedmer_embed(zedmer_command_parts report_style report/report.css)
    zedmer_embed(zedmer_command_parts report_script report/report.js)
    target_include_directories(zedmer_command_parts PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
    target_link_libraries(zedmer_command_parts
        PUBLIC zedmer_library nlohmann_json::nlohmann_json
        PRIVATE Boost::program_options PkgConfig::HTSLIB)

    add_executable(zedmer main.cpp)
    target_link_libraries(zedmer PRIVATE zedmer_command_parts)
    if(ZEDMER_LINKS_STATIC_RUNTIME)
        target_link_options(zedmer PRIVATE -static-libstdc++ -static-libgcc)
    endif()
    set_target_properties(zedmer PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
