cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

find_package(Boost REQUIRED COMPONENTS program_options)
set(MPI_FOUND "the caller's own")
get_cmake_property(variables VARIABLES)
list(FILTER variables EXCLUDE REGEX "^(variables|CMAKE_MATCH_.*)$")
foreach(name IN LISTS variables)
    set(before_${name} "${${name}}")
endforeach()

find_package(boost_ext_graph 0.1 REQUIRED COMPONENTS compiled gmp OPTIONAL_COMPONENTS mpi)

foreach(name IN LISTS variables)
    if(NOT "${${name}}" STREQUAL "${before_${name}}")
        message(FATAL_ERROR "Finding the package changed ${name} from '${before_${name}}' to '${${name}}'.")
    endif()
endforeach()

add_executable(consumer ../with_gmp.cpp)
target_link_libraries(consumer PRIVATE
    ${Boost_LIBRARIES} boost_ext::graph_compiled boost_ext::graph_gmp $<TARGET_NAME_IF_EXISTS:boost_ext::graph_mpi>)
