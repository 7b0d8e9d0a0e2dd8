add_executable(fool_wasm glue.cpp)
target_link_libraries(fool_wasm PRIVATE fool_core)
set_target_properties(fool_wasm PROPERTIES OUTPUT_NAME fool UNITY_BUILD OFF)

# Emscripten turns inlining off as soon as it sees -Os or -Oz. Unrolled loops would only add size.
foreach(target fool_machine fool_hot)
  target_compile_options(${target} PRIVATE -O3 -finline-functions -fno-rtti -fno-unroll-loops)
endforeach()
foreach(target fool_compiler fool_core)
  target_compile_options(${target} PRIVATE -Oz -finline-functions -fno-rtti)
endforeach()
target_compile_options(fool_wasm PRIVATE -Oz -finline-functions -fno-exceptions)

# The command's module is linked with these too.
set(FOOL_WASM_LINK_OPTIONS
  --bind -O3
  # Inlining every function that has one caller makes the frames of recursive ones far larger, and
  # a worker has only about 500 KB of stack for them.
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=16
  -sMODULARIZE -sEXPORT_ES6
  # The wrapper loads the .wasm itself, which keeps `fs` away from bundlers.
  -sENVIRONMENT=web,worker -sFILESYSTEM=0 -sINCOMING_MODULE_JS_API=instantiateWasm,locateFile
  # No `eval`, for pages with a content security policy.
  -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB -sTOTAL_STACK=5MB)
set(FOOL_WASM_LINK_OPTIONS ${FOOL_WASM_LINK_OPTIONS} PARENT_SCOPE)

target_link_options(fool_wasm PRIVATE ${FOOL_WASM_LINK_OPTIONS} -fno-exceptions
  -sEXPORTED_RUNTIME_METHODS=stackSave,stackRestore)
