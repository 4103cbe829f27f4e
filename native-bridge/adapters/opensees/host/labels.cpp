#include "host/labels.hpp"

#include "host/notices.hpp"

namespace sfrc {
namespace {

struct Listener {
  alignas(16) char stream[512];  // Far more than a DummyStream takes, which is under 100 bytes.
  Labels heard;
};
Listener &listener = *new Listener;
VTable &table = *new VTable;
Slot set_response, delete_response;

template <class Number>
int hear(void *, const char *name, Number value) {
  return guarded(0, [&] { return listener.heard[name] = value, 0; });
}

}  // namespace

void attach_labels(const HostLibrary &library) {
  set_response = library.slot("ForceBeamColumn2d", "setResponse", "PPKciR10OPS_Stream");
  delete_response = library.slot("CompositeResponse", "D0", "v");
  library.symbol<void (*)(void *)>(mangle("DummyStream", "C1", "v"))(listener.stream);
  table = VTable(library, "DummyStream");
  table.replace(library.slot("XmlFileStream", "attr", "PKci"), hear<int>);
  table.replace(library.slot("XmlFileStream", "attr", "PKcd"), hear<double>);
  table.attach(listener.stream);
}

Labels labels_of(void *element, const std::vector<std::string> &words) {
  std::vector<const char *> texts;
  for (const std::string &word : words) texts.push_back(word.c_str());
  listener.heard.clear();
  void *response = call<void *>(element, set_response, texts.data(), static_cast<int>(texts.size()),
                                static_cast<void *>(listener.stream));
  if (!response) return {};
  call<void>(response, delete_response);
  return listener.heard;
}

}  // namespace sfrc
