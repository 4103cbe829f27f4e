// A UMAT is handed a name and numbers, but no words. So the words are in a file, one line for each
// name: the name that the host passes, then the material and its options.
//
//   SLAB  SFRC -fc 50 -Vf 0.01 -lf 50 -df 0.62   # a comment
#pragma once

#include <strings.h>

#include <map>
#include <string>
#include <vector>

namespace sfrc::umat {

struct AnyCase {
  bool operator()(const std::string &a, const std::string &b) const {
    return strcasecmp(a.c_str(), b.c_str()) < 0;
  }
};
using Lines = std::multimap<std::string, std::vector<std::string>, AnyCase>;

// The file that SFRC_UMAT_MATERIALS names. It may have a line for every element, so it is read
// again only for a name that it lacked.
class MaterialFile {
 public:
  // The words after `name`, in any letter case. There is at least one. Throws sfrc::Error.
  std::vector<std::string> words_for(const std::string &name);

 private:
  std::string path_;
  Lines lines_;
};

}  // namespace sfrc::umat
