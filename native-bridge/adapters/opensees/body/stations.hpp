// Shows materials their beams, shells and plane elements between steps: see sfrc_open_stations.
#pragma once

namespace sfrc {

// The domain's elements have changed, or are about to go back to their start.
void forget_stations(void *domain);

// Before an update, and after enter_body. It does nothing unless they were forgotten. Throws
// sfrc::Error.
void enter_stations(void *domain);

// Before the domain commits a step. Throws sfrc::Error.
void review_stations(void *domain);

// Whether the last review has marked a fibre with SFRC_SOFTENS.
bool has_hinges(void *domain);

// Those of Point, for every point of the stations.
void pretend(void *domain);
void stop_pretending(void *domain);

}  // namespace sfrc
