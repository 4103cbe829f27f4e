add_library(sfrc_openseespy SHARED adapter.cpp dialect.cpp)
target_link_libraries(sfrc_openseespy PRIVATE sfrc_opensees)
install(TARGETS sfrc_openseespy LIBRARY DESTINATION lib)
