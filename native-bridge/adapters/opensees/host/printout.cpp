#include "host/printout.hpp"

#include <cstring>

#include "host/host.hpp"
#include "host/notices.hpp"

namespace sfrc {
namespace {

struct Listener {
  alignas(16) char stream[512];  // Far more than a DummyStream takes, which is under 100 bytes.
  std::string key;
  std::vector<std::pair<std::string, double>> heard;
};
Listener &listener = *new Listener;
VTable &table = *new VTable;
Slot print;

// A key is the last quoted word before a colon.
void *hear_text(void *stream, const char *text) {
  const char *end = nullptr;
  for (const char *at = text; at && (at = std::strstr(at, "\":")); at++) end = at;
  const char *start = end;
  while (end && start > text && start[-1] != '"') start--;
  if (end) guarded(0, [&] { return listener.key.assign(start, end), 0; });
  return stream;
}

template <class Number>
void *hear(void *stream, Number value) {
  guarded(0, [&] { return listener.heard.emplace_back(listener.key, value), 0; });
  return stream;
}

}  // namespace

void attach_printouts(const HostLibrary &library) {
  print = library.slot("Concrete02", "Print", "R10OPS_Streami");
  library.symbol<void (*)(void *)>(mangle("DummyStream", "C1", "v"))(listener.stream);
  table = VTable(library, "DummyStream");
  table.replace(library.slot("XmlFileStream", "ls", "PKc"), hear_text);
  table.replace(library.slot("XmlFileStream", "ls", "i"), hear<int>);
  table.replace(library.slot("XmlFileStream", "ls", "d"), hear<double>);
  table.attach(listener.stream);
}

Printout::Printout(void *object) {
  listener.heard.clear();
  if (object) call<void>(object, print, static_cast<void *>(listener.stream), kPrintJson);
  numbers_ = listener.heard;
}

std::optional<double> Printout::first(const char *key) const {
  for (const auto &[name, number] : numbers_) {
    if (name == key) return number;
  }
  return std::nullopt;
}

std::vector<double> Printout::all(const char *key) const {
  std::vector<double> found;
  for (const auto &[name, number] : numbers_) {
    if (name == key) found.push_back(number);
  }
  return found;
}

}  // namespace sfrc
