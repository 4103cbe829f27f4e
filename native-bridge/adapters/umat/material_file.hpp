// A UMAT is handed a name and numbers, but no words. So the words are in a file, one line for each
// name: the name that the host passes, then the material and its options.
//
//   SLAB  SFRC -fc 50 -Vf 0.01 -lf 50 -df 0.62   # a comment
#pragma once

#include <string>
#include <vector>

namespace sfrc::umat {

// The words after `name`, in any letter case, in the file that SFRC_UMAT_MATERIALS names. There is
// at least one. Throws sfrc::Error.
std::vector<std::string> words_for(const std::string &name);

}  // namespace sfrc::umat
