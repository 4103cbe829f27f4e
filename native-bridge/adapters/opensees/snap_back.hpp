// Takes a static step of a frame through the snap-back of a hinge.
//
// Where a hinge softens faster than its member can unload there is no equilibrium nearby, and
// Newton's iterates oscillate about the peak, or are thrown far off. The next equilibrium lies at a
// wider crack, from beyond which they converge. So for two iterations the points of the stations
// answer as straight lines, and the hinge's with no tension. Only the next guess has changed.
#pragma once

namespace sfrc {

// A step begins, and ends.
void watch_snap_back(void *domain);
void release_snap_back();

// Before the domain updates its elements.
void watch_iterate(void *domain);

// Whether the stresses are those of those iterations, which must not be committed.
bool is_throwing();

}  // namespace sfrc
