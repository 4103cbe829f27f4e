#include "material_file.hpp"

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>
#include <string_view>

#include "error.hpp"

namespace sfrc::umat {
namespace {

constexpr std::size_t kMaxBytes = 16 << 20;
constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
constexpr char kBlanks[] = " \t";

std::string read(const std::string &path) {
  std::unique_ptr<FILE, int (*)(FILE *)> file(std::fopen(path.c_str(), "re"), std::fclose);
  std::string text;
  char block[4096];
  while (std::size_t count = file ? std::fread(block, 1, sizeof block, file.get()) : 0) {
    if (text.append(block, count).size() > kMaxBytes) {
      throw Error(SFRC_BAD_INPUT, path + " is over 16 MiB. Is it the file of materials?");
    }
  }
  if (!file || std::ferror(file.get())) {
    throw Error(SFRC_BAD_INPUT, "SFRC_UMAT_MATERIALS names " + path + ": " + std::strerror(errno));
  }
  if (text.find('\0') != std::string::npos) {
    throw Error(SFRC_BAD_INPUT, path + " is not plain text. Save it as UTF-8.");
  }
  return text.rfind(kByteOrderMark, 0) == 0 ? text.substr(kByteOrderMark.size()) : text;
}

std::vector<std::string> split(const std::string &text, const char *separators) {
  std::vector<std::string> parts;
  std::size_t start, end = 0;
  while ((start = text.find_first_not_of(separators, end)) != std::string::npos) {
    end = text.find_first_of(separators, start);
    parts.push_back(text.substr(start, end - start));
  }
  return parts;
}

Lines parse(const std::string &path, const std::string &example) {
  Lines lines;
  for (const std::string &line : split(read(path), "\r\n")) {
    std::vector<std::string> words = split(line.substr(0, line.find('#')), kBlanks);
    if (words.empty()) continue;
    if (words.size() < 2 || words[0][0] == '-' || words[1][0] == '-') {
      throw Error(SFRC_BAD_INPUT, "In " + path + ", the line that begins '" + words[0] +
                                      "' is not a name, a material and its options, like " +
                                      example + ". Keep each material on one line.");
    }
    lines.emplace(words[0], std::vector(words.begin() + 1, words.end()));
  }
  return lines;
}

}  // namespace

std::vector<std::string> MaterialFile::words_for(const std::string &name) {
  const std::string example = "a line such as '" + name + " SFRC -fc 50'";
  const char *variable = std::getenv("SFRC_UMAT_MATERIALS");
  if (!variable || !*variable) {
    throw Error(SFRC_BAD_INPUT, "Set SFRC_UMAT_MATERIALS to a file that has " + example + ".");
  }
  const std::string path = variable;
  if (path != path_ || !lines_.count(name)) {
    lines_ = parse(path, example);
    path_ = path;
  }
  if (lines_.count(name) > 1)
    throw Error(SFRC_BAD_INPUT, path + " has this name twice. Remove one.");
  auto line = lines_.find(name);
  if (line == lines_.end())
    throw Error(SFRC_BAD_INPUT, path + " lacks this name. Add " + example + ".");
  return line->second;
}

}  // namespace sfrc::umat
