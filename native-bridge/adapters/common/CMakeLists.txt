# What every adapter needs. It sees the library through sfrc.h alone.
add_library(sfrc_adapter_common STATIC material.cpp)
target_include_directories(sfrc_adapter_common PUBLIC .)
target_link_libraries(sfrc_adapter_common PUBLIC sfrc)
