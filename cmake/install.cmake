include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/fool)

if(TARGET fool)
  install(TARGETS fool)
  # A checkup's report links its programs to this page, if the module has been built.
  install(FILES dist/playground.html DESTINATION share/fool OPTIONAL)
endif()
install(TARGETS fool_core EXPORT fool INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY core/include/ TYPE INCLUDE PATTERN internal EXCLUDE)

# The library depends on nothing, so its exported target is the whole package file.
install(EXPORT fool FILE foolConfig.cmake NAMESPACE fool:: DESTINATION ${package_folder})
write_basic_package_version_file(foolConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/foolConfigVersion.cmake DESTINATION ${package_folder})
