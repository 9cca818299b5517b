#ifndef CLIQUES_OUTPUT_ESCAPE_HPP
#define CLIQUES_OUTPUT_ESCAPE_HPP

// Writes text from a user's file so that each output format shows it as text. All text is valid UTF-8.

#include <string>

namespace cliques {

std::string json_string(const std::string& text);
std::string csv_field(const std::string& text);
std::string dot_string(const std::string& text); // a line break in the text is one in the label
std::string xml_text(const std::string& text);   // takes any bytes, as a file name may have
std::string for_terminal(const std::string& text);

} // namespace cliques

#endif
