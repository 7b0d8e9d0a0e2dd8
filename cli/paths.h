#pragma once

// Paths as text. On Windows `\` separates names as `/` does, and a path may start with a drive.

#include <string>
#include <string_view>

namespace fool::cli {

bool isAbsolute(std::string_view path);
// "a" and "b.fool" give "a/b.fool".
std::string joinPath(std::string_view folder, std::string_view name);
// "a/b.fool" gives "a", and "b.fool" gives ".". A root is its own parent.
std::string parentOf(std::string_view path);
// "a/b.fool" gives "b.fool", and "a/b/" gives "b".
std::string fileNameOf(std::string_view path);
// In lower case: "a/b.FOOL" gives ".fool". Empty if there is none.
std::string extensionOf(std::string_view path);
// "a/b.fool.asm" gives "a/b.fool".
std::string withoutExtension(std::string_view path);
// With `\` on Windows, where some programs take `/` for the start of a flag.
std::string nativePath(std::string path);

}  // namespace fool::cli
