find_package(CLI11 REQUIRED)
find_package(yaml-cpp REQUIRED)

# `fool explain` prints the manual's own pages, so they are compiled in.
file(GLOB error_pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/errors/*.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${error_pages})
set(FOOL_ERROR_PAGES "")
foreach(page ${error_pages})
  file(READ ${page} text)
  string(APPEND FOOL_ERROR_PAGES "${text}")
endforeach()
file(CONFIGURE OUTPUT generated/error_pages.inc CONTENT "R\"page(@FOOL_ERROR_PAGES@)page\"\n" @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/(main|huge_pages)\\.cpp$")
add_library(fool_cli STATIC ${sources})
target_include_directories(fool_cli PUBLIC . PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_compile_definitions(fool_cli PRIVATE FOOL_VERSION="${PROJECT_VERSION}")
target_link_libraries(fool_cli PUBLIC fool_core PRIVATE CLI11::CLI11
  $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)

add_executable(fool main.cpp huge_pages.cpp)
target_link_libraries(fool PRIVATE fool_cli)
set_target_properties(fool PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
