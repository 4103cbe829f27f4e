// Sharing the fault signals between Java and the host.
//
// A JVM raises SIGSEGV on purpose, to stop threads for garbage collection and to find null
// references, so it dies if its handler is replaced. Yet it would report a real crash of the host
// as its own. So our handler stands in front of both: Java gets the first look, and what is not
// Java's goes to whatever the host had installed.
#pragma once

namespace sfrc {

// Installs the handler, for the JVM in this loaded library.
void share_signals_with(void *jvm_library);

// Puts the handler back in front if something has replaced it. One system call if nothing has.
void keep_signals_shared();

}  // namespace sfrc
