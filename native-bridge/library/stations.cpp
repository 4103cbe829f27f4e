// Shows the materials a model's stations, as one list of numbers: its sections and its stations,
// each after their count.
#include <initializer_list>
#include <memory>
#include <vector>

#include "bridge.hpp"
#include "messages.hpp"

using namespace sfrc;

struct sfrc_stations {
  int handle = -1;
};

namespace {

// Java sees the readings through one buffer, of under 2 GB.
constexpr size_t kMaxReadings = 250'000'000;

constexpr const char *kNull = "sfrc_open_stations was given NULL.";

class Listing {
 public:
  std::vector<double> numbers;

  Listing(size_t section_count, const sfrc_section *sections, size_t count,
          const sfrc_station *stations) {
    numbers.push_back(section_count);
    for (size_t i = 0; i < section_count; i++) add(sections[i]);
    numbers.push_back(count);
    for (size_t i = 0; i < count; i++) add(stations[i]);
  }

 private:
  void add(std::initializer_list<double> more) { numbers.insert(numbers.end(), more); }
  void add(const double (&place)[3]) { numbers.insert(numbers.end(), place, place + 3); }

  void add(const sfrc_section &section) {
    require(section.parts || section.part_count == 0, kNull);
    numbers.push_back(section.part_count);
    size_t &readings = readings_of_.emplace_back();
    for (size_t i = 0; i < section.part_count; i++) {
      auto [material, y, z, area] = section.parts[i];
      add({material ? handle_of(material) : -1.0, y, z, area});
      if (material) readings += 4 * material->components;
    }
  }

  void add(const sfrc_station &station) {
    require(station.corner_count >= 2 && station.corner_count <= 4,
            "A station has 2 to 4 corners.");
    require(station.sections && station.weights, kNull);
    numbers.push_back(station.corner_count);
    for (int i = 0; i < station.corner_count; i++) {
      numbers.push_back(station.nodes[i]);
      add(station.corners[i]);
    }
    numbers.push_back(station.section_count);
    for (size_t i = 0; i < station.section_count; i++) {
      size_t section = station.sections[i];
      require(section < readings_of_.size(), "A station has a section that is not listed.");
      readings_ += readings_of_[section];
      require(readings_ <= kMaxReadings, "The stations have over 250 million readings.");
      add({static_cast<double>(section), station.weights[i]});
    }
    add(station.x);
    add(station.y);
    numbers.push_back(station.length);
  }

  std::vector<size_t> readings_of_;  // Of each section.
  size_t readings_ = 0;
};

}  // namespace

sfrc_status sfrc_open_stations(size_t section_count, const sfrc_section *sections, size_t count,
                               const sfrc_station *stations, sfrc_stations **opened) {
  return guarded([&] {
    require(sections && stations && opened, kNull);
    require(count > 0, "sfrc_open_stations needs a station.");
    Listing listing(section_count, sections, count, stations);
    auto made = std::make_unique<sfrc_stations>();
    sfrc_status status = ask(Request::kOpenStations,
                             {listing.numbers.data(), listing.numbers.size(), &made->handle});
    if (status == SFRC_OK) *opened = made.release();
    return status;
  });
}

sfrc_status sfrc_review_stations(sfrc_stations *stations, const double *readings,
                                 double *const *states, unsigned char *marks) {
  return guarded([&] {
    require(stations && readings && states && marks, "sfrc_review_stations was given NULL.");
    return ask(Request::kReviewStations, {stations->handle, readings, states, marks});
  });
}

void sfrc_close_stations(sfrc_stations *stations) {
  std::unique_ptr<sfrc_stations> closed(stations);
  if (closed && !forked) guarded([&] { return ask(Request::kCloseStations, {closed->handle}); });
}
