# Two components: "command" for those who run zedmer, and "library" for those who build against it.
option(ZEDMER_INSTALL "Generate zedmer's install rules" ${ZEDMER_IS_TOP_LEVEL})
if(NOT ZEDMER_INSTALL)
    return()
endif()

if(ZEDMER_BUILD_COMMAND)
    install(TARGETS zedmer COMPONENT command)
    install(DIRECTORY data workflows DESTINATION ${CMAKE_INSTALL_DATADIR}/zedmer
        USE_SOURCE_PERMISSIONS COMPONENT command
        PATTERN ".*" EXCLUDE PATTERN __pycache__ EXCLUDE PATTERN results EXCLUDE)
    install(DIRECTORY docs/ DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT command)
    install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR} COMPONENT command)
    add_subdirectory(src/manual)
endif()

set(ZEDMER_LINKS_ISAL OFF)
if(ZEDMER_USE_ISAL AND ISAL_FOUND)
    set(ZEDMER_LINKS_ISAL ON)
endif()

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/zedmer)
configure_package_config_file(cmake/zedmer-config.cmake.in zedmer-config.cmake
    INSTALL_DESTINATION ${package_folder})
write_basic_package_version_file(zedmer-config-version.cmake COMPATIBILITY AnyNewerVersion)

install(TARGETS zedmer_library EXPORT zedmer-targets COMPONENT library)
install(DIRECTORY include/zedmer TYPE INCLUDE COMPONENT library)
install(EXPORT zedmer-targets NAMESPACE zedmer:: DESTINATION ${package_folder} COMPONENT library)
install(FILES ${PROJECT_BINARY_DIR}/zedmer-config.cmake ${PROJECT_BINARY_DIR}/zedmer-config-version.cmake
    DESTINATION ${package_folder} COMPONENT library)
