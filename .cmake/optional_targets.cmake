# Defines boost_ext::graph_gmp and boost_ext::graph_mpi where their dependencies are found. The installed package
# runs this too, so that it records no path of the machine that it was built on.

function(boost_ext_graph_add_target name)
    if(TARGET boost_ext_graph)
        add_library(boost_ext_${name} INTERFACE)
        add_library(boost_ext::${name} ALIAS boost_ext_${name})
        set(target boost_ext_${name})
    else()
        add_library(boost_ext::${name} INTERFACE IMPORTED)
        set(target boost_ext::${name})
    endif()
    cmake_parse_arguments(arg "" "" "LINK;INCLUDE" ${ARGN})
    target_link_libraries(${target} INTERFACE boost_ext::graph ${arg_LINK})
    target_include_directories(${target} SYSTEM INTERFACE ${arg_INCLUDE})
endfunction()

find_path(BOOST_EXT_GRAPH_GMP_INCLUDE_DIR gmpxx.h)
find_library(BOOST_EXT_GRAPH_GMP_LIBRARY gmp)
find_library(BOOST_EXT_GRAPH_GMPXX_LIBRARY gmpxx)
if(BOOST_EXT_GRAPH_GMP_INCLUDE_DIR AND BOOST_EXT_GRAPH_GMP_LIBRARY AND BOOST_EXT_GRAPH_GMPXX_LIBRARY
   AND NOT TARGET boost_ext::graph_gmp)
    boost_ext_graph_add_target(graph_gmp
        LINK ${BOOST_EXT_GRAPH_GMPXX_LIBRARY} ${BOOST_EXT_GRAPH_GMP_LIBRARY}
        INCLUDE ${BOOST_EXT_GRAPH_GMP_INCLUDE_DIR})
endif()

if((NOT DEFINED BOOST_EXT_GRAPH_MPI OR BOOST_EXT_GRAPH_MPI) AND NOT TARGET boost_ext::graph_mpi)
    find_package(MPI QUIET COMPONENTS CXX)
    if(MPI_CXX_FOUND)
        find_package(Boost 1.74 CONFIG QUIET OPTIONAL_COMPONENTS mpi serialization)
    endif()
    if(MPI_CXX_FOUND AND TARGET Boost::mpi AND TARGET Boost::serialization)
        boost_ext_graph_add_target(graph_mpi LINK Boost::mpi Boost::serialization MPI::MPI_CXX)
    endif()
endif()
