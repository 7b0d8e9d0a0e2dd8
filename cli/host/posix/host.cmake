find_package(CLI11 REQUIRED)
find_package(yaml-cpp REQUIRED)
find_package(Threads REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS host/posix/*.cpp)
list(FILTER sources EXCLUDE REGEX "/(main|huge_pages)\\.cpp$")
set_source_files_properties(${sources} PROPERTIES UNITY_GROUP host)
target_sources(fool_cli PRIVATE ${sources})
target_link_libraries(fool_cli PRIVATE CLI11::CLI11 Threads::Threads
  $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)

add_executable(fool host/posix/main.cpp host/posix/huge_pages.cpp)
target_link_libraries(fool PRIVATE fool_cli)
set_target_properties(fool PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
