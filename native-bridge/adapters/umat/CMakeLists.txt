add_library(sfrc_umat SHARED length.cpp material_file.cpp umat.cpp)
target_link_libraries(sfrc_umat PRIVATE sfrc_adapter_common)
install(TARGETS sfrc_umat LIBRARY DESTINATION lib)
