// What the hosts' entry points ask of the adapter.
#pragma once

#include <string>
#include <vector>

#include "host/vtable.hpp"

namespace sfrc {

// Checks that the host has all that is needed, and changes nothing in it. Throws sfrc::Error.
void attach(const HostLibrary &library);

// Makes a material, and hands it to the host. Throws sfrc::Error, and then nothing has changed.
void define(const char *name, int components, int tag, int word_count, const char *const *words);

// Whether the adapter needs the words of a command, such as `element`, that makes this type.
bool wants_words(const std::string &command, const std::string &type);

// Takes the command, its type, its tag and so on. Throws sfrc::Error if it must not be run.
// Otherwise follow the command with conclude(), whether it has failed or not.
void announce(const std::vector<std::string> &words);
void conclude(bool has_succeeded);

}  // namespace sfrc
