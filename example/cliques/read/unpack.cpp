// Compressed files, and the containers that are refused by name.
#include "source.hpp"

#include <boost/iostreams/filter/bzip2.hpp>
#include <boost/iostreams/filter/lzma.hpp>
#include <boost/iostreams/filter/zlib.hpp>
#include <boost/iostreams/filter/zstd.hpp>

#include <numeric>

namespace cliques::reading {
namespace {

namespace io = boost::iostreams;

/// Decompresses one stream from the front of `packed`, and says whether it came to a proper end.
template <class Decompressor>
bool unpack_stream(source& in, std::string_view& packed, Decompressor decompressor) {
    char block[1 << 16];
    for (bool more = true; more;) {
        // The filters count bytes in 32 bits.
        const std::string_view part = packed.substr(0, std::size_t{1} << 30);
        const char* next = part.data();
        char* end = block;
        more = decompressor.filter().filter(next, next + part.size(), end, block + sizeof block,
                                            part.size() == packed.size());
        if (more && next == part.data() && end == block) {
            return false;
        }
        packed.remove_prefix(static_cast<std::size_t>(next - part.data()));
        in.text.append(block, static_cast<std::size_t>(end - block));
        check_size(in, in.text.size());
    }
    return true;
}

/// As gzip does: members follow one another, each with its checksum and length, and zeros may pad the end.
bool unpack_gzip(source& in, std::string_view packed) {
    if (packed.size() >= 4) {
        const std::uint64_t last_length = little_endian(packed.substr(packed.size() - 4));
        in.text.reserve(static_cast<std::size_t>(std::min<std::uint64_t>(last_length, 10 * packed.size())));
    }
    // zlib takes this for the gzip wrapper. Boost's gzip filter ignores the length and rejects padding.
    constexpr int gzip_window = 15 + 16;
    while (packed.find_first_not_of('\0') != npos) {
        if (!unpack_stream(in, packed, io::zlib_decompressor(gzip_window))) {
            return false;
        }
    }
    return true;
}

/// Zeros may pad the data, which may also end in a few of its own. So if the whole fails, each such end is tried.
template <class Decompressor>
bool unpack_padded(source& in, std::string_view packed) {
    // Boost's filter for zstd does not notice a frame that is cut short. So one more frame is appended, which unpacks to
    // four marks only if those before it are whole.
    constexpr bool zstd = std::is_same_v<Decompressor, io::zstd_decompressor>;
    const std::string_view last_frame("\x28\xB5\x2F\xFD\x20\x04\x23\0\0\xFF", 10);
    const std::string_view marks(zstd ? "\xFF\xFF\xFF\xFF" : "");
    const auto unpacks = [&](std::size_t size) {
        const std::string extended = zstd ? std::string(packed.substr(0, size)).append(last_frame) : "";
        std::string_view rest = zstd ? extended : packed.substr(0, size);
        in.text.clear();
        try {
            return unpack_stream(in, rest, Decompressor()) && rest.empty() && ends_with(in.text, marks);
        } catch (const std::ios_base::failure&) {
            return false;
        }
    };
    bool whole = unpacks(packed.size());
    const std::size_t least = packed.find_last_not_of('\0') + 1;
    for (std::size_t size = least; !whole && size < std::min(packed.size(), least + 8); ++size) {
        whole = unpacks(size);
    }
    in.text.resize(in.text.size() - (whole ? marks.size() : 0));
    return whole;
}

struct container {
    const char* name;
    bool (*unpack)(source&, std::string_view); ///< Null if it is not read.
};

std::optional<container> find_container(std::string_view bytes) {
    using namespace std::string_view_literals;
    const auto has = [&](std::size_t offset, std::string_view magic) {
        return bytes.size() >= offset && starts_with(bytes.substr(offset), magic);
    };
    const std::pair<bool, container> known[] = {
        {has(0, "\x1F\x8B"), {"gzip", unpack_gzip}},
        {has(0, "BZh") && (has(4, "1AY&SY") || has(4, "\x17rE8P")),
         {"bzip2", unpack_padded<io::bzip2_decompressor>}},
        {has(0, "\3757zXZ"), {"xz", unpack_padded<io::lzma_decompressor>}},
        {has(0, "\x28\xB5\x2F\xFD") || has(0, "P*M\x18"), {"zstd", unpack_padded<io::zstd_decompressor>}},
        {has(0, "\x04\x22\x4D\x18"), {"lz4 data", nullptr}},
        {has(0, "\x1F\x9D"), {"compress (.Z) data", nullptr}},
        {has(0, "7z\xBC\xAF"), {"a 7z archive", nullptr}},
        {has(0, "Rar!\x1A"), {"a RAR archive", nullptr}},
        {has(257, "ustar\0"sv) || has(257, "ustar  \0"sv), {"a tar archive", nullptr}},
        {has(0, "PK\x03\x04"), {"a zip archive or an Excel workbook", nullptr}},
        {has(0, "\xD0\xCF\x11\xE0"), {"an Excel workbook", nullptr}}};
    const auto* found = std::find_if(std::begin(known), std::end(known), [](auto& k) { return k.first; });
    return found == std::end(known) ? std::nullopt : std::optional(found->second);
}

/// MATLAB's files and NumPy's archives hold several arrays, and Python picks one in a line.
void refuse_array_archives(const source& in) {
    const std::string_view bytes = in.text;
    const bool zip = starts_with(bytes, "PK\x03\x04") && bytes.size() > 30;
    const std::string_view member = zip ? bytes.substr(30, little_endian(bytes.substr(26, 2))) : "";
    const bool matlab = (starts_with(bytes, "MATLAB ") && contains(bytes.substr(0, 20), " MAT-file")) ||
                        (in.has_extension(".mat") && bytes.substr(0, 4).find(std::string(2, '\0')) != npos);
    if (!matlab && !ends_with(member, ".npy")) {
        return;
    }
    const std::string file = in.name.find_first_of("'\\\"") == npos ? "'" + in.name + "'" : "'FILE'";
    const bool sparse = is_one_of(member, {"indices.npy", "row.npy"});
    // HDF5 has MATLAB's arrays transposed, and its sparse ones as three vectors.
    const std::string load =
        sparse    ? "a = scipy.sparse.load_npz(" + file + ")"
        : !matlab ? "a = numpy.load(" + file + ")['NAME']"
        : !starts_with(bytes, "MATLAB 7.3")
            ? "a = scipy.io.loadmat(" + file + ")['NAME']"
            : "import h5py; a = h5py.File(" + file +
                  ")['NAME']; a = a[()].T if hasattr(a, 'shape') else "
                  "scipy.sparse.csc_matrix((a['data'], a['ir'], a['jc']), (len(a['jc']) - 1,) * 2)";
    in.fail(0, "this is ", matlab ? "a MATLAB .mat file" : "a NumPy .npz archive",
            ", which is not read; this line of Python writes matrix.npy or matrix.mtx",
            sparse ? "" : ", given the NAME of the array", ": import numpy, scipy.io, scipy.sparse; ", load,
            "; (scipy.io.mmwrite if scipy.sparse.issparse(a) else numpy.save)('matrix', a)");
}

} // namespace

std::uint64_t little_endian(std::string_view bytes) {
    return std::accumulate(bytes.rbegin(), bytes.rend(), std::uint64_t{0},
                           [](auto value, unsigned char byte) { return value << 8U | byte; });
}

void unpack(source& in) {
    if (const auto kind = find_container(in.text); kind && kind->unpack != nullptr) {
        bool intact = true;
        try {
            intact = kind->unpack(in, std::exchange(in.text, {}));
        } catch (const std::ios_base::failure&) {
            intact = false;
        }
        if (!intact) {
            in.fail(count_line_ends(in.text) + 1, "the ", kind->name,
                    " data is truncated or corrupt at or after this line");
        }
    }
    refuse_array_archives(in);
    if (const auto kind = find_container(in.text)) {
        in.fail(0, "this is ", kind->unpack == nullptr ? kind->name : "compressed twice",
                "; unpack or export it first");
    }
}

} // namespace cliques::reading
