#include "host/silence.hpp"

#include <cstring>
#include <utility>

#include "host/dialect.hpp"

namespace sfrc {
namespace {

// Far more than a DummyStream takes, which is under 100 bytes.
alignas(16) char deaf_stream[512];
VTable &table = *new VTable;
bool warned = false;

void *hear(void *stream, const char *text) {
  warned = warned || (text && std::strstr(text, "WARNING"));
  return stream;
}

}  // namespace

void attach_silence(const HostLibrary &library) {
  library.symbol<void (*)(void *)>(mangle("DummyStream", "C1", "v"))(deaf_stream);
  table = VTable(library, "DummyStream");
  table.replace(library.slot("XmlFileStream", "ls", "PKc"), hear);
  table.attach(deaf_stream);
}

Silence::Silence() : usual_(std::exchange(*message_stream(), deaf_stream)) { warned = false; }

bool Silence::heard_warning() const { return warned; }

Silence::~Silence() { *message_stream() = usual_; }

}  // namespace sfrc
