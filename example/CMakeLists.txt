# The programs in the manual. They run for an instant, so they are built for compile time.
add_compile_options($<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>)

# This one shows that the headers alone are enough.
add_executable(example_first_call first_call.cpp)
target_link_libraries(example_first_call PRIVATE boost_ext::graph)

# The others are one program, so that Boost is parsed once: `examples NAME` runs the main of NAME.cpp.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "first_call.cpp$")
foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    string(APPEND mains "#define main unused(); void main_${name}\n#include \"${source}\"\n#undef main\n")
    string(APPEND calls "    if (name == \"${name}\") return main_${name}(), 0;\n")
endforeach()
file(CONFIGURE OUTPUT examples.cpp CONTENT
     "${mains}int main(int argc, char** argv) {\n    const std::string name = argv[argc - 1];\n${calls}    return 1;\n}\n")
add_executable(examples ${CMAKE_CURRENT_BINARY_DIR}/examples.cpp)
target_link_libraries(examples PRIVATE boost_ext::graph_compiled)

if(TARGET boost_ext::graph_mpi)
    add_executable(example_cluster mpi/cluster.cpp)
    target_link_libraries(example_cluster PRIVATE boost_ext::graph_compiled boost_ext::graph_mpi)
endif()
