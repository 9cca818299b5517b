find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options)

add_subdirectory(read)

file(GLOB commands CONFIGURE_DEPENDS *.cpp)
list(FILTER commands EXCLUDE REGEX "main.cpp$")
add_library(cliques_commands STATIC ${commands})
set_target_properties(cliques_commands PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(cliques_commands PRIVATE CLIQUES_VERSION="${PROJECT_VERSION}")
target_link_libraries(cliques_commands PUBLIC cliques_read boost_ext::graph_compiled PRIVATE Boost::program_options)

# With a shared engine, an installed program finds it wherever the tree is moved.
if(BUILD_SHARED_LIBS)
    file(RELATIVE_PATH to_libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
    list(APPEND CMAKE_INSTALL_RPATH "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${to_libraries}")
endif()

add_executable(cliques main.cpp)
target_link_libraries(cliques PRIVATE cliques_commands)
install(TARGETS cliques)

if(TARGET boost_ext::graph_mpi)
    add_executable(cliques-mpi mpi_main.cpp)
    target_link_libraries(cliques-mpi PRIVATE cliques_commands boost_ext::graph_mpi)
    install(TARGETS cliques-mpi)
endif()
