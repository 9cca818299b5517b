find_package(Boost 1.74 CONFIG QUIET OPTIONAL_COMPONENTS unit_test_framework)
find_package(Python3 QUIET COMPONENTS Interpreter)
set(missing "")
if(NOT TARGET Boost::unit_test_framework)
    list(APPEND missing Boost::unit_test_framework)
endif()
if(NOT TARGET boost_ext::graph_gmp)
    list(APPEND missing GMP)
endif()
if(missing)
    boost_ext_graph_leave_out(BUILD_TESTING "the tests" ${missing})
    return()
endif()

# The programs, and so their tests, are still optimised in full.
# At this level, GCC finds uninitialised values inside Boost.Graph and Boost.Rational.
set(quick_to_compile $<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O1>
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-uninitialized;-Wno-maybe-uninitialized>")

# Boost.Test fails a run that has no test to run.
function(add_suite name)
    add_executable(test_${name} main.cpp ${ARGN})
    # One translation unit parses Boost once.
    set_target_properties(test_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    target_link_libraries(test_${name} PRIVATE boost_ext::graph_compiled boost_ext::graph_gmp Boost::unit_test_framework)
    target_compile_options(test_${name} PRIVATE ${quick_to_compile})
    add_test(NAME ${name} COMMAND test_${name} --report_level=short)
endfunction()

file(GLOB library_tests CONFIGURE_DEPENDS *.cpp)
list(FILTER library_tests EXCLUDE REGEX "/(main|public_graphs).cpp$")
if(NOT TARGET cliques_read)
    add_suite(library ${library_tests})
else()
    add_suite(library ${library_tests} public_graphs.cpp)
    target_link_libraries(test_library PRIVATE cliques_read)
endif()

add_test(NAME released_build COMMAND ${CMAKE_COMMAND} -S ${CMAKE_CURRENT_SOURCE_DIR}/released_build -B released_build
    -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} -DBoost_DIR=${Boost_DIR})

# One error for each mistake, and no other.
add_library(wrong_types OBJECT EXCLUDE_FROM_ALL compile_fail/wrong_types.cpp)
target_compile_definitions(wrong_types PRIVATE WRONG_TYPES)
target_link_libraries(wrong_types PRIVATE boost_ext::graph_compiled)
add_test(NAME wrong_types COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --target wrong_types)
set(causes "refers to const values" "a pointer takes only integers" "is undirected" "the visitor must take"
    "must model VertexListGraph" "in both directions")
list(LENGTH causes count)
string(REPEAT "error: .*" ${count} expected_errors)
list(TRANSFORM causes PREPEND "error: [^\n]*")
list(JOIN causes ".*" causes)
set_tests_properties(wrong_types PROPERTIES
    PASS_REGULAR_EXPRESSION "${causes}" FAIL_REGULAR_EXPRESSION "${expected_errors}error: ")

if(TARGET boost_ext::graph_mpi)
    add_executable(test_mpi mpi/collective.cpp mpi/released_interface.cpp mpi/released_interface_3.cpp)
    set_target_properties(test_mpi PROPERTIES UNITY_BUILD ON)
    target_link_libraries(test_mpi PRIVATE boost_ext::graph_compiled boost_ext::graph_mpi Boost::unit_test_framework)
    target_compile_options(test_mpi PRIVATE ${quick_to_compile})
    foreach(ranks 1 2 5)
        add_test(NAME mpi_${ranks} COMMAND ${mpirun} ${ranks} $<TARGET_FILE:test_mpi>)
    endforeach()
    add_test(NAME mpi_killed COMMAND sh -c "\"$@\" || echo the job failed" sh
             ${mpirun} 2 $<TARGET_FILE:test_mpi> --run_test=a_killed_rank)
    set_tests_properties(mpi_killed PROPERTIES
        PASS_REGULAR_EXPRESSION "killing a rank.*the job failed" FAIL_REGULAR_EXPRESSION "the result is")
endif()

if(TARGET cliques AND Python3_FOUND)
    add_test(NAME manual COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/docs/check.py $<TARGET_FILE_DIR:cliques>)
    if(TARGET cliques-mpi)
        set_tests_properties(manual PROPERTIES ENVIRONMENT "MPIRUN='${mpirun}' 2")
    endif()
elseif(TARGET cliques)
    message(STATUS "Leaving out the test of the manual, as Python 3 is missing.")
endif()

# A test that hangs fails. The longest takes about a minute.
get_directory_property(all_tests TESTS)
set_tests_properties(${all_tests} PROPERTIES TIMEOUT 600)
