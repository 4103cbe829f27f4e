# libsfrc.so. It needs jni.h to build, and finds a JVM only when it runs.
find_package(Java 17 REQUIRED COMPONENTS Development)
file(REAL_PATH "${Java_JAVAC_EXECUTABLE}" javac)
cmake_path(GET javac PARENT_PATH jdk_bin)
find_package(Threads REQUIRED)

add_library(sfrc SHARED body.cpp bridge.cpp jvm.cpp locate.cpp materials.cpp messages.cpp signals.cpp
                        stations.cpp update.cpp)
target_include_directories(sfrc PUBLIC ../include)
target_include_directories(sfrc SYSTEM PRIVATE "${jdk_bin}/../include" "${jdk_bin}/../include/linux")
target_link_libraries(sfrc PRIVATE Threads::Threads ${CMAKE_DL_LIBS})
# A JVM cannot be unloaded, so neither can the library that it calls back.
target_link_options(sfrc PRIVATE LINKER:-z,nodelete)
install(TARGETS sfrc LIBRARY DESTINATION lib)
