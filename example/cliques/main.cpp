#include "commands/program.hpp"

int main(int argc, char** argv) {
    return cliques::run({"cliques"}, {argv + 1, argv + argc});
}
