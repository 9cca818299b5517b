find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)

add_subdirectory(read)

add_library(cliques_common STATIC arguments.cpp complement.cpp escape.cpp invocation.cpp picture.cpp plot.cpp
            program.cpp progress_bar.cpp report.cpp save.cpp)
set_target_properties(cliques_common PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(cliques_common PRIVATE CLIQUES_VERSION="${PROJECT_VERSION}")
target_link_libraries(cliques_common PUBLIC cliques_read PRIVATE Boost::program_options)

add_executable(cliques main.cpp vertex_commands.cpp betti_command.cpp sweep_commands.cpp sweep.cpp)
set_target_properties(cliques PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 2)
target_link_libraries(cliques PRIVATE cliques_common)
install(TARGETS cliques)

if(TARGET boost_ext::graph_mpi)
    add_executable(cliques-mpi mpi_main.cpp)
    target_link_libraries(cliques-mpi PRIVATE cliques_common boost_ext::graph_mpi)
    install(TARGETS cliques-mpi)
endif()
