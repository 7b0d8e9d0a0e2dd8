# Compiles files into the command (see cli/embedded.h). They become arrays of bytes, because MSVC
# limits the length of a string literal.

# Embeds the files that follow `name` as one.
function(fool_embed name)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ARGN})
  set(bytes "")
  foreach(file IN LISTS ARGN)
    file(READ ${file} digits HEX)
    string(APPEND bytes "${digits}")
  endforeach()
  string(REPEAT "." 64 line)
  string(REGEX REPLACE "(${line})" "\\1\n" bytes "${bytes}")
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${bytes}")
  string(MD5 id "${name}")
  set(embedded_arrays "${embedded_arrays}const unsigned char file${id}[] = {\n${bytes}0};\n" PARENT_SCOPE)
  set(embedded_rows "${embedded_rows}{\"${name}\", file${id}, sizeof file${id} - 1},\n" PARENT_SCOPE)
endfunction()

function(fool_write_embedded output)
  file(CONFIGURE OUTPUT ${output} @ONLY
    CONTENT "@embedded_arrays@const EmbeddedFile embeddedFiles[] = {\n@embedded_rows@};\n")
endfunction()
