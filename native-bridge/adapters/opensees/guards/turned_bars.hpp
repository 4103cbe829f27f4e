// Some releases turn the axes of the ASD shells by a right angle, and any bars with them.
#pragma once

namespace sfrc {

// Warns once for each material, if this element, which the domain has just accepted, is such a
// shell and has bars.
void warn_of_turned_bars(void *domain, void *element);

}  // namespace sfrc
