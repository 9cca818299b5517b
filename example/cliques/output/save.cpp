#include "save.hpp"

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <random>

namespace cliques {

void save(const std::string& path, const std::string& text) {
    namespace fs = std::filesystem;
    std::error_code error;
    const fs::path target = fs::weakly_canonical(fs::absolute(path), error); // A link stays a link.
    if (!error && fs::exists(target) && !fs::is_regular_file(target)) {
        throw std::runtime_error("could not write " + path + ": it is not a regular file");
    }
    if (!error) {
        const fs::path draft = target.parent_path() / (".cliques-" + std::to_string(std::random_device()()));
        errno = EIO; // unless the system says more
        std::ofstream out(draft, std::ios::binary);
        out << text;
        out.close();
        std::error_code ignored;
        if (out) {
            if (fs::exists(target, ignored)) {
                fs::permissions(draft, fs::status(target, ignored).permissions(), ignored);
            }
            fs::rename(draft, target, error);
        } else {
            error.assign(errno, std::generic_category());
        }
        fs::remove(draft, ignored);
    }
    if (error) {
        throw std::runtime_error("could not write " + path + ": " + error.message());
    }
}

} // namespace cliques
