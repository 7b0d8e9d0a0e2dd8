#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace fool::cli::checkup {

// The existing paths that fit any of the patterns. A name may hold one `*`, and a pattern may start
// with `~` or `$VARIABLE`; one whose variable is not set finds nothing.
std::vector<std::string> findPaths(const std::vector<std::string>& patterns);

// The entries of a variable such as PATH.
std::vector<std::string> pathsIn(const std::string& variable);

// The first run of numbers and dots: "antlr-4.13.2.jar" gives {4, 13, 2}.
std::vector<int> versionIn(std::string_view text);

// The checkup's own folder among the user's caches; empty if it cannot have one.
std::string cacheFolder();

// A short name for a text, for what is cached.
std::string fingerprintOf(std::string_view text);

}  // namespace fool::cli::checkup
