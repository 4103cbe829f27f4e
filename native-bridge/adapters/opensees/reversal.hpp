// Gives the slope of unloading to the first iteration after the load has turned.
//
// That iteration has the tangent of the last step, which is level or falling where a point was
// loading. Under load control it throws the point far away, perhaps onto another branch. So such a
// step starts a little way back along the last one. Every material then unloads, the host's yielded
// bars too, and only the first guess has changed. Displacement control needs no help, since its own
// first guess goes back along the last step.
#pragma once

#include "host/dialect.hpp"
#include "host/motion.hpp"
#include "host/vtable.hpp"

namespace sfrc {

void attach_reversals(const HostLibrary &library);

// A step begins.
void watch_load(const Analysis &analysis);

// Before and after the domain applies its loads.
void note_load_before(void *domain);
void note_load_after(void *domain);

// Before the domain commits a step.
void remember_step(void *domain);

// Of the last step that moved. It is empty before there is one.
const Motion &last_motion(void *domain);

// The domain is back at its start, or empty.
void forget_steps(void *domain);

}  // namespace sfrc
