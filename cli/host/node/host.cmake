# CLI11 is only headers, so the system's serves. It is copied, because the headers beside it would
# hide Emscripten's.
find_path(CLI11_HEADERS CLI/CLI.hpp REQUIRED NO_CMAKE_FIND_ROOT_PATH
  PATHS /usr/include /usr/local/include /opt/homebrew/include)
file(REAL_PATH ${CLI11_HEADERS}/CLI headers)
file(COPY ${headers} DESTINATION cli11)
target_include_directories(fool_cli SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/cli11)
target_compile_options(fool_cli PUBLIC -Oz -finline-functions -fwasm-exceptions)

# A module of its own, so that the page's fool.wasm holds nothing of the commands.
add_executable(fool_command host/node/host.cpp)
target_link_libraries(fool_command PRIVATE fool_cli)
set_target_properties(fool_command PROPERTIES OUTPUT_NAME command UNITY_BUILD OFF)
target_link_options(fool_command PRIVATE ${FOOL_WASM_LINK_OPTIONS} -fwasm-exceptions)
