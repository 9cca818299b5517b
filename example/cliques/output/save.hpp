#ifndef CLIQUES_OUTPUT_SAVE_HPP
#define CLIQUES_OUTPUT_SAVE_HPP

// Writes a file whole or not at all.

#include <string>

namespace cliques {

// After an error, an older file of that name is as it was.
void save(const std::string& path, const std::string& text);

} // namespace cliques

#endif
