cmake_minimum_required(VERSION 3.10)
project(example C)

find_package(PkgConfig REQUIRED)
pkg_check_modules(PANCAKE REQUIRED IMPORTED_TARGET pancake)

add_executable(library library.c)
target_link_libraries(library PkgConfig::PANCAKE)
