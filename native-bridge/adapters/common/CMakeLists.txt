# What every adapter for an OpenSees-like host needs. It sees the library through sfrc.h alone.
add_library(sfrc_adapter_common STATIC material.cpp vtable.cpp)
target_include_directories(sfrc_adapter_common PUBLIC .)
target_link_libraries(sfrc_adapter_common PUBLIC sfrc ${CMAKE_DL_LIBS})
