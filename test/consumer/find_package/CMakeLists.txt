cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

find_package(boost_ext_graph 0.1 REQUIRED COMPONENTS gmp OPTIONAL_COMPONENTS mpi)
add_executable(consumer ../with_gmp.cpp)
target_link_libraries(consumer PRIVATE boost_ext::graph boost_ext::graph_gmp $<TARGET_NAME_IF_EXISTS:boost_ext::graph_mpi>)
