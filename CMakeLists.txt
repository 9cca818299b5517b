cmake_minimum_required(VERSION 3.21...3.31)
project(boost_ext_graph VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Exact clique counts and topology for Boost.Graph")

option(BOOST_EXT_GRAPH_PROGRAMS "Build cliques, and cliques-mpi if MPI is found" ${PROJECT_IS_TOP_LEVEL})
option(BOOST_EXT_GRAPH_INSTALL "Install the headers and the package" ${PROJECT_IS_TOP_LEVEL})
option(BOOST_EXT_GRAPH_MPI "Look for MPI" ON)
option(BOOST_EXT_GRAPH_OPTIMISE_ENGINE "Optimise the compiled engine even if the build is not" ON)
option(BOOST_EXT_GRAPH_HUGE_PAGES "On Linux, ask for huge pages for large arrays" ON)
option(BOOST_EXT_GRAPH_BENCHMARK "Build the benchmark" OFF)
option(BOOST_EXT_GRAPH_WERROR "Treat warnings in this project's own programs as errors" OFF)

include(GNUInstallDirs)

add_library(boost_ext_graph INTERFACE)
add_library(boost_ext::graph ALIAS boost_ext_graph)
set_target_properties(boost_ext_graph PROPERTIES EXPORT_NAME graph)
target_compile_features(boost_ext_graph INTERFACE cxx_std_17)
target_include_directories(boost_ext_graph INTERFACE
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
include(.cmake/dependencies.cmake)
boost_ext_graph_find_required(required_targets problem)
if(problem)
    message(FATAL_ERROR "${problem}")
endif()
# The installed package looks for them again, in the project that uses it.
target_link_libraries(boost_ext_graph INTERFACE "$<BUILD_INTERFACE:${required_targets}>")
if(NOT BOOST_EXT_GRAPH_HUGE_PAGES)
    target_compile_definitions(boost_ext_graph INTERFACE BOOST_EXT_GRAPH_NO_HUGE_PAGES)
endif()
boost_ext_graph_add_optional_targets()
include(.cmake/compiled.cmake)

if(BOOST_EXT_GRAPH_INSTALL)
    include(.cmake/install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
    option(BUILD_TESTING "Build the tests and the examples" ON)
    if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES AND NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
        string(APPEND CMAKE_CXX_FLAGS " -O2")
    endif()
    set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()

# For everything below: never for a user's code.
set(CMAKE_CXX_EXTENSIONS OFF)
add_compile_definitions(BOOST_ALLOW_DEPRECATED_HEADERS BOOST_BIND_GLOBAL_PLACEHOLDERS)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    add_compile_options(-Wall -Wextra -Wconversion -Wshadow $<$<BOOL:${BOOST_EXT_GRAPH_WERROR}>:-Werror>)
endif()

if(BOOST_EXT_GRAPH_PROGRAMS)
    add_subdirectory(example/cliques)
endif()
if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
    enable_testing()
    add_subdirectory(test) # first, as its largest file takes longest
    add_subdirectory(example)
endif()
if(BOOST_EXT_GRAPH_BENCHMARK)
    add_subdirectory(test/benchmark)
endif()
