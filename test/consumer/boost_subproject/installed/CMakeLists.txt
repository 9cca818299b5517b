find_package(boost_ext_graph REQUIRED)
add_executable(with_package ${PROJECT_BINARY_DIR}/main.cpp)
target_link_libraries(with_package PRIVATE boost_ext::graph)
