# Writes the manual page and the shell completions from the command's option table.
set(ZEDMER_MANUAL_GENERATOR "" CACHE FILEPATH "When cross-compiling: zedmer_manual_generator of a native build")

if(ZEDMER_MANUAL_GENERATOR)
    set(generator "${ZEDMER_MANUAL_GENERATOR}")
elseif(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
    message(STATUS "No manual page or completions: set CMAKE_CROSSCOMPILING_EMULATOR or ZEDMER_MANUAL_GENERATOR")
    return()
else()
    set(generator zedmer_manual_generator)
    add_executable(zedmer_manual_generator
        main.cpp man_page.cpp bash_completion.cpp zsh_completion.cpp table_queries.cpp
        ../cli/option_table.cpp ../support/text.cpp)
    target_include_directories(zedmer_manual_generator PRIVATE .. ${PROJECT_SOURCE_DIR}/include)
endif()

set(written "${CMAKE_CURRENT_BINARY_DIR}/written")
add_custom_command(
    OUTPUT "${written}/zedmer.1" "${written}/zedmer.bash" "${written}/_zedmer"
    COMMAND ${generator} ${PROJECT_VERSION} "${written}"
    DEPENDS ${generator}
    COMMENT "Writing the manual page and the shell completions"
    VERBATIM)
add_custom_target(zedmer_manual ALL DEPENDS "${written}/zedmer.1")

install(FILES "${written}/zedmer.1" DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT command)
install(FILES "${written}/zedmer.bash" RENAME zedmer
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions COMPONENT command)
install(FILES "${written}/_zedmer" DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions COMPONENT command)
