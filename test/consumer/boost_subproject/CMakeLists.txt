cmake_minimum_required(VERSION 3.21)
project(consumer CXX)

# A stand-in for add_subdirectory(boost): a target for each library with an include folder of its own, and a
# Boost::headers that brings none of them. The program includes a header from each folder.
set(libraries headers config graph math multiprecision property_map random throw_exception)
list(REMOVE_ITEM libraries "${LEAVE_OUT}")
set(program "#include <boost_ext/graph/clique_options.hpp>\nint main() {}\n")
foreach(library IN LISTS libraries)
    add_library(boost_${library} INTERFACE)
    add_library(Boost::${library} ALIAS boost_${library})
    if(NOT library STREQUAL "headers")
        file(WRITE ${PROJECT_BINARY_DIR}/${library}/stand_in_${library}.hpp "")
        target_include_directories(boost_${library} INTERFACE ${PROJECT_BINARY_DIR}/${library})
        string(PREPEND program "#include <stand_in_${library}.hpp>\n")
    endif()
endforeach()
file(WRITE ${PROJECT_BINARY_DIR}/main.cpp "${program}")

# First, as its imported targets stay in its own folder.
add_subdirectory(installed)

set(BOOST_EXT_GRAPH_INSTALL ON) # the export must not name Boost's targets
add_subdirectory(../../.. boost_ext_graph)
add_executable(with_subproject ${PROJECT_BINARY_DIR}/main.cpp)
target_link_libraries(with_subproject PRIVATE boost_ext::graph)

if(DEFINED Boost_DIR)
    message(FATAL_ERROR "An installed Boost was looked for.")
endif()
