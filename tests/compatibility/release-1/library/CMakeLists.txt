cmake_minimum_required(VERSION 3.25)
project(Release1Program LANGUAGES CXX)

find_package(Allot 1.0 REQUIRED)
add_executable(program enums.cpp main.cpp planning.cpp product.cpp stock.cpp values.cpp variants.cpp)
target_link_libraries(program PRIVATE Allot::domain)
