# What `cmake --install` installs and CPack packs: the programs, and the domain as a library.
include(CMakePackageConfigHelpers)

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Allot")
set_target_properties(allot_domain PROPERTIES EXPORT_NAME domain)
install(TARGETS allot_domain EXPORT AllotTargets
    ARCHIVE COMPONENT library
    INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/allot")
install(DIRECTORY domain DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/allot" COMPONENT library
    FILES_MATCHING PATTERN "*.h" PATTERN detail EXCLUDE)
install(EXPORT AllotTargets NAMESPACE Allot:: DESTINATION "${package_folder}" COMPONENT library)
write_basic_package_version_file(AllotConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/AllotConfig.cmake "${PROJECT_BINARY_DIR}/AllotConfigVersion.cmake"
    DESTINATION "${package_folder}" COMPONENT library)
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/liballot-dev" RENAME copyright
    COMPONENT library)

if(NOT TARGET allot)
    return()
endif()

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
set(share "${CMAKE_INSTALL_DATADIR}")
install(TARGETS allot allot-cli)
install(TARGETS allot-solver LIBRARY DESTINATION lib/allot)
install(FILES resources/desktop/org.allot.Allot.desktop DESTINATION "${share}/applications")
install(FILES resources/desktop/org.allot.Allot.metainfo.xml DESTINATION "${share}/metainfo")
install(FILES resources/icons/allot.svg DESTINATION "${share}/icons/hicolor/scalable/apps")
install(FILES resources/desktop/allot.1 resources/desktop/allot-cli.1
    DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
foreach(program allot allot-cli)
    install(FILES resources/desktop/completion.bash RENAME ${program}
        DESTINATION "${share}/bash-completion/completions")
endforeach()
install(FILES LICENSE DESTINATION "${share}/doc/allot" RENAME copyright)
install(FILES resources/icons/LICENSE DESTINATION "${share}/doc/allot" RENAME copyright.icons)
install(DIRECTORY docs/ DESTINATION "${share}/doc/allot/manual")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Allot authors <maintainers@allot.invalid>")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

set(CPACK_DEBIAN_PROGRAMS_PACKAGE_NAME allot)
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PROGRAMS_DESCRIPTION "A desktop application and a command line for warehouse staff.")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_SHLIBDEPS ON)
# Plugins are loaded at run time, so dpkg-shlibdeps cannot see them. libqt6svg6 holds the SVG ones.
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_DEPENDS
    "libqt6sql6-sqlite, libqt6sql6-psql, libqt6svg6, qt6-qpa-plugins, fonts-noto-core, tzdata")
set(CPACK_DEBIAN_PROGRAMS_PACKAGE_RECOMMENDS "fonts-noto-cjk, libsecret-1-0, qt6-translations-l10n")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME liballot-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION "Allot's allocation rules as a C++20 library, without Qt.")
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libexpected-dev, libutf8proc-dev, pkg-config")
include(CPack)
