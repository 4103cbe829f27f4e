add_library(sfrc_xara SHARED adapter.cpp dialect.cpp)
target_compile_definitions(sfrc_xara PRIVATE SFRC_BASE_BYTES=64) # Its NDMaterial takes 56.
target_link_libraries(sfrc_xara PRIVATE sfrc_opensees)
install(TARGETS sfrc_xara LIBRARY DESTINATION lib)
