// Finding Java and the jars. Each function throws a Failure that names what is missing and its
// cure.
#pragma once

#include <filesystem>
#include <vector>

namespace sfrc {

namespace fs = std::filesystem;

// The folder that holds this library.
fs::path library_folder();

// The jars that a host needs, in a fixed order.
std::vector<fs::path> find_jars();

// See sfrc_java_home.
fs::path find_java_home(const char *bundled);

fs::path jvm_library(const fs::path &java_home);

}  // namespace sfrc
