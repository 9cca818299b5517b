add_executable(benchmark_library library.cpp)
target_link_libraries(benchmark_library PRIVATE cliques_read)

find_package(igraph REQUIRED)
find_path(GUDHI_INCLUDE_DIR gudhi/Simplex_tree.h REQUIRED)
add_executable(benchmark_peers peers.cpp)
target_include_directories(benchmark_peers SYSTEM PRIVATE ${GUDHI_INCLUDE_DIR})
target_link_libraries(benchmark_peers PRIVATE cliques_read igraph::igraph)
# The peers get every advantage; the library is compiled as its users compile it.
target_compile_options(benchmark_peers PRIVATE -O3 -march=native -DNDEBUG)

add_custom_target(benchmark DEPENDS benchmark_library benchmark_peers cliques $<TARGET_NAME_IF_EXISTS:cliques-mpi>)
