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

/// The data without the zeros after it. Nothing if it stops in the middle of a frame, which Boost's filter
/// does not notice.
std::optional<std::string_view> whole_zstd_frames(std::string_view data) {
    std::string_view packed = data;
    bool whole = true;
    const auto take = [&](std::uint64_t count) {
        whole = whole && count <= packed.size();
        const std::string_view taken = packed.substr(0, static_cast<std::size_t>(count));
        packed.remove_prefix(taken.size());
        return taken;
    };
    while (whole && packed.find_first_not_of('\0') != npos) {
        if (little_endian(take(4)) >> 4U == 0x184D2A5) { // A skippable frame.
            take(little_endian(take(4)));
            continue;
        }
        const std::uint64_t flags = little_endian(take(1));
        const bool one_segment = (flags & 32U) != 0;
        const std::uint64_t dictionary_bytes = (1U << (flags & 3U)) / 2;
        const std::uint64_t size_bytes = flags >> 6U != 0 || one_segment ? 1U << (flags >> 6U) : 0;
        take((one_segment ? 0 : 1) + dictionary_bytes + size_bytes);
        for (std::uint64_t block = 0; whole && (block & 1U) == 0;) {
            block = little_endian(take(3));
            take((block >> 1U & 3U) == 1 ? 1 : block >> 3U);
        }
        take(flags & 4U); // The checksum has four bytes.
    }
    return whole ? std::optional(data.substr(0, data.size() - packed.size())) : std::nullopt;
}

template <class Decompressor>
bool unpack_all(source& in, std::string_view packed) {
    return unpack_stream(in, packed, Decompressor()) && packed.empty();
}

bool unpack_zstd(source& in, std::string_view packed) {
    const auto frames = whole_zstd_frames(packed);
    packed = frames.value_or(packed);
    return unpack_stream(in, packed, io::zstd_decompressor()) && frames;
}

bool unpack_xz(source& in, std::string_view packed) {
    return unpack_all<io::lzma_decompressor>(in, packed.substr(0, packed.find_last_not_of('\0') + 1));
}

/// The data ends in a mark of 48 bits, a checksum of 32 and up to 7 spare bits, so some zeros may be its own.
bool unpack_bzip2(source& in, std::string_view packed) {
    const std::size_t least = std::max<std::size_t>(packed.find_last_not_of('\0') + 1, 11);
    for (std::size_t end = least; end < std::min(packed.size(), least + 6); ++end) {
        const std::string_view tail = packed.substr(end - 11, 7);
        const std::uint64_t bits = little_endian(std::string(tail.rbegin(), tail.rend()));
        for (unsigned spare = 0; spare < 8; ++spare) {
            packed = (bits >> spare & 0xFFFFFFFFFFFFU) == 0x177245385090U ? packed.substr(0, end) : packed;
        }
    }
    return unpack_all<io::bzip2_decompressor>(in, packed);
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
        {has(0, "BZh") && (has(4, "1AY&SY") || has(4, "\x17rE8P")), {"bzip2", unpack_bzip2}},
        {has(0, "\3757zXZ"), {"xz", unpack_xz}},
        {has(0, "\x28\xB5\x2F\xFD") || has(0, "P*M\x18"), {"zstd", unpack_zstd}},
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
    const auto dense = [](const std::string& module, const std::string& array) {
        return message("import numpy", module, "; numpy.save('matrix.npy', ", array, "['NAME'])");
    };
    const bool sparse = is_one_of(member, {"indices.npy", "row.npy"});
    in.fail(0, "this is ", matlab ? "a MATLAB .mat file" : "a NumPy .npz archive",
            ", which is not read; convert it in Python", sparse ? ": " : ", with the NAME of the array: ",
            sparse ? "import scipy.io, scipy.sparse; scipy.io.mmwrite('matrix.mtx', scipy.sparse.load_npz(" +
                         file + "))"
            : !matlab                          ? dense("", "numpy.load(" + file + ")")
            : starts_with(bytes, "MATLAB 7.3") ? dense(", h5py", "h5py.File(" + file + ")")
                                               : dense(", scipy.io", "scipy.io.loadmat(" + file + ")"));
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
