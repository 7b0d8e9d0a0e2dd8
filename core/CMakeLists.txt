file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
foreach(source ${sources})
  cmake_path(GET source PARENT_PATH folder)
  string(MAKE_C_IDENTIFIER ${folder} group)
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

# The code that programs spend their time in is a target of its own, so that the WebAssembly build
# can optimise it for speed and the rest for size.
set(hot_sources ${sources})
string(JOIN "|" hot_names
  "tools/dump/json"
  "machine/(allocation|cells|collector|counting|frames|free_list|heap|machine|memory|step)"
  "tools/fast/(engine|executor)"
  "tools/sanitizer/(sanitizer|tracker|follow_calls|call_stack|shadow_memory|quick_run)"
  "tools/compare/(lockstep|evaluator|matching)")
list(FILTER hot_sources INCLUDE REGEX "^(${hot_names})\\.")
list(REMOVE_ITEM sources ${hot_sources})

# The compiler and the machine have targets apart from the tools, so that a test can link them alone.
function(fool_add_part target list pattern)
  set(part ${${list}})
  list(FILTER part INCLUDE REGEX ${pattern})
  list(FILTER ${list} EXCLUDE REGEX ${pattern})
  set(${list} ${${list}} PARENT_SCOPE)
  add_library(${target} OBJECT ${part})
endfunction()
fool_add_part(fool_compiler sources "^(compiler|machine)/")
fool_add_part(fool_machine hot_sources "^machine/")
add_library(fool_hot OBJECT ${hot_sources})
add_library(fool_core STATIC ${sources}
  $<TARGET_OBJECTS:fool_compiler> $<TARGET_OBJECTS:fool_machine> $<TARGET_OBJECTS:fool_hot>)
foreach(target fool_compiler fool_machine fool_hot fool_core)
  target_compile_options(${target} PRIVATE $<$<NOT:$<BOOL:${MSVC}>>:-fno-exceptions>)
  target_include_directories(${target}
    PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
    PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endforeach()

add_library(fool::fool ALIAS fool_core)
target_compile_features(fool_core PUBLIC cxx_std_20)
set_target_properties(fool_core PROPERTIES OUTPUT_NAME fool EXPORT_NAME fool)
