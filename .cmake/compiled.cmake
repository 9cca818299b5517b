# boost_ext::graph_compiled. Unless it is to be installed, it is built only if something links it.
add_library(boost_ext_graph_compiled boost_ext/graph/src.cpp)
add_library(boost_ext::graph_compiled ALIAS boost_ext_graph_compiled)
target_link_libraries(boost_ext_graph_compiled PUBLIC boost_ext::graph)
target_compile_definitions(boost_ext_graph_compiled PUBLIC BOOST_EXT_GRAPH_SEPARATE_COMPILATION)
set_target_properties(boost_ext_graph_compiled PROPERTIES
    EXPORT_NAME graph_compiled
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    WINDOWS_EXPORT_ALL_SYMBOLS ON
    SOVERSION ${PROJECT_VERSION}) # the waist may change with any release
if(BUILD_SHARED_LIBS)
    target_compile_definitions(boost_ext_graph_compiled PUBLIC BOOST_EXT_GRAPH_DYN_LINK)
endif()
if(NOT BOOST_EXT_GRAPH_INSTALL)
    set_target_properties(boost_ext_graph_compiled PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

# The other configurations have a level of their own.
if(BOOST_EXT_GRAPH_OPTIMISE_ENGINE AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
    target_compile_options(boost_ext_graph_compiled PRIVATE
        $<$<NOT:$<CONFIG:Release,RelWithDebInfo,MinSizeRel>>:-O2>)
endif()
