# cmake -S c-examples -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(icm-examples C CXX)

set(CMAKE_CXX_STANDARD 17)
add_compile_options(-Wall -Wextra -Werror)

find_package(icm 0.1 REQUIRED)
find_package(Threads REQUIRED)
link_libraries(Threads::Threads)

foreach(source overorders.c conjugacy.c alarm.c classes.cpp)
  get_filename_component(name ${source} NAME_WE)
  add_library(${name}-objects OBJECT ${source})
  target_link_libraries(${name}-objects PRIVATE icm::icm)

  add_executable(${name} $<TARGET_OBJECTS:${name}-objects>)
  target_link_libraries(${name} PRIVATE icm::icm)

  add_executable(${name}-static $<TARGET_OBJECTS:${name}-objects>)
  target_link_libraries(${name}-static PRIVATE icm::static)
endforeach()
