add_library(
  sfrc_openseespy SHARED
  adapter.cpp bars.cpp command.cpp dialect.cpp domain.cpp elements.cpp host.cpp
  kinds.cpp length.cpp materials.cpp multiaxial.cpp notices.cpp output.cpp panel.cpp refusals.cpp
  reversal.cpp sample.cpp sections.cpp shape.cpp siblings.cpp silence.cpp solver.cpp
  stand_in.cpp survey.cpp uniaxial.cpp wrappers.cpp)
target_link_libraries(sfrc_openseespy PRIVATE sfrc_adapter_common)
# The host calls into this library until the very end of the process.
target_link_options(sfrc_openseespy PRIVATE LINKER:-z,nodelete)
install(TARGETS sfrc_openseespy LIBRARY DESTINATION lib)
