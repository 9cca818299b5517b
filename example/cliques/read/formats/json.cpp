// Graphs in JSON: nodes and links as D3 and NetworkX write them, and the elements of Cytoscape. The parser
// streams, so the keys of only one node or link are held at a time.
#include "../formats.hpp"

#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include <map>

namespace cliques::reading {
namespace {

/// The plain values of a node or a link. Those of a list have their positions as keys.
using json_record = std::map<std::string, std::string, std::less<>>;

/// Empty if the record has none of the keys.
std::string first_of(const json_record& record, std::initializer_list<std::string_view> keys) {
    for (const std::string_view key : keys) {
        if (const auto found = record.find(key); found != record.end() && !found->second.empty()) {
            return found->second;
        }
    }
    return "";
}

class json_graph {
public:
    explicit json_graph(graph_builder& out) : out_(out) {}

    void add_node(const json_record& node, std::size_t line) {
        ids_.push_back(first_of(node, {"id", "key"}));
        labels_.push_back(first_of(node, {"name", "label"}));
        out_.offer_attribute(lines_.size(), out_.how.given.attribute,
                             first_of(node, {out_.how.given.attribute}));
        lines_.push_back(line);
    }

    void add_link(const json_record& link, std::size_t line) {
        const std::string from = first_of(link, {"source", "from", "0"});
        const std::string to = first_of(link, {"target", "to", "1"});
        out_.in.fail_if(from.empty() || to.empty(), line,
                        "this link lacks its 'source' or its 'target', as a string or a number");
        weight_choice weight;
        for (const auto& [key, value] : link) {
            weight.offer(out_.how, key == "2" ? "weight" : key, value);
        }
        out_.add_mentioned_edge(from, to, weight, line);
    }

    /// The ends of links are ids, or else places in the list of nodes, or else names.
    void finish(bool has_nodes, bool prefers_labels) {
        const name_table& ends = out_.mentions();
        const auto all_ends = [&](const auto& fits) {
            std::size_t i = 0;
            while (i < ends.size() && fits(ends[i])) {
                ++i;
            }
            return i == ends.size();
        };
        if (!has_nodes) {
            all_ends([&](std::string_view end) { return out_.names.add(end) < max_vertices; });
            return;
        }
        name_table known(out_.in);
        for (const std::string& id : ids_) {
            known.add(id);
        }
        const bool has_ids = !known.find("");
        const bool by_id =
            has_ids && all_ends([&](std::string_view end) { return known.find_as_number(end).has_value(); });
        const bool by_position =
            !by_id && !prefers_labels && all_ends([](std::string_view end) { return all_digits(end); }) &&
            (all_ends([&](std::string_view end) { return to_count(end) < ids_.size(); }) ||
             (!has_ids && std::none_of(labels_.begin(), labels_.end(), all_digits)));
        const bool by_label = !by_id && !by_position && !ids_.empty() && ends.size() != 0 &&
                              !known.find(ends[0]) &&
                              std::count(labels_.begin(), labels_.end(), ends[0]) != 0;
        for (std::size_t v = 0; v < ids_.size(); ++v) {
            const std::string id = by_position ? std::to_string(v) : by_label ? labels_[v] : ids_[v];
            out_.in.fail_if(id.empty(), lines_[v], "this node has no 'id'");
            out_.declare_node(id, lines_[v]);
        }
        out_.resolve_mentions();
        if (by_position) {
            out_.in.note("links by position");
            if (has_ids && std::any_of(ids_.begin(), ids_.end(), all_digits)) {
                out_.in.warn(
                    0, "not every end of a link is the id of a node, so all were read as positions from 0");
            }
        }
        if (!(by_position && out_.label_vertices(ids_)) && (by_position || prefers_labels)) {
            out_.label_vertices(labels_);
        }
    }

private:
    graph_builder& out_;
    std::vector<std::string> ids_;
    std::vector<std::string> labels_;
    std::vector<std::size_t> lines_;
};

/// The stream that RapidJSON reads, and to which it writes each string. Its own streams hide the position while
/// a value is being parsed.
struct json_stream {
    using Ch = char;

    char Peek() const { return text[position]; }
    char Take() { return text[position == text.size() ? position : position++]; }
    std::size_t Tell() const { return position; }
    char* PutBegin() {
        written.clear();
        return written.data();
    }
    void Put(char c) { written += c; }
    std::size_t PutEnd(char* /*begin*/) const { return written.size(); }

    const std::string& text;
    std::size_t position = 0;
    std::string
        written{}; ///< It may move as it grows, so the pointers that the parser passes on are of no use.
};

class json_reader : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, json_reader> {
public:
    explicit json_reader(graph_builder& out) : out_(out), in_(out.in), graph_(out) {}

    void run() {
        // Python writes NaN and Infinity.
        constexpr unsigned flags = rapidjson::kParseInsituFlag | rapidjson::kParseNumbersAsStringsFlag |
                                   rapidjson::kParseNanAndInfFlag;
        if (const rapidjson::ParseResult result = rapidjson::Reader().Parse<flags>(stream_, *this);
            result.IsError()) {
            in_.fail(lines_.at(result.Offset()),
                     "malformed or truncated JSON: ", rapidjson::GetParseError_En(result.Code()));
        }
        in_.fail_if(!has_links_ && !cytoscape_, 0,
                    "this JSON has no list of 'links', 'edges' or 'elements', so it is not read as a graph");
        graph_.finish(has_nodes_, cytoscape_);
    }

    // What the parser calls. Null, true and false come to Default().
    bool Default() { return value(""); }
    bool Bool(bool truth) {
        const bool declares =
            !open_.empty() && open_.back().kind == role::wrapper && open_.back().key == "directed";
        out_.check_directed(declares && !truth, line(), "'directed' is false");
        return Default();
    }
    bool String(const char* /*text*/, std::size_t size, bool /*copy*/) {
        return value(open_.empty() || open_.back().kind != role::tuple ? std::string(written(size))
                                                                       : message("'", written(size), "'"));
    }
    bool RawNumber(const char* /*text*/, std::size_t /*size*/, bool /*copy*/) {
        const std::string_view before(in_.text.data(), stream_.position);
        return value(before.substr(before.find_last_of(" \t\n:,[") + 1));
    }
    bool Key(const char* /*text*/, std::size_t size, bool /*copy*/) {
        open_.back().key = written(size);
        return true;
    }
    bool StartObject() { return open(false); }
    bool StartArray() { return open(true); }
    bool EndObject(std::size_t /*size*/) { return close(); }
    bool EndArray(std::size_t /*size*/) { return close(); }

private:
    /// `end` is a node that stands in a link, as D3 leaves it after a simulation. A `tuple` is a list that is an id.
    enum class role { wrapper, nodes, links, elements, record, fields, end, tuple, ignored };

    struct container {
        role kind;
        bool is_list;
        std::string key = "0"; ///< Of the value that comes next.
        std::size_t size = 0;
        std::string items{}; ///< Of a tuple, as Python prints them.
    };

    std::size_t line() { return lines_.at(stream_.position); }

    std::string_view written(std::size_t size) {
        const std::string_view text(stream_.written.data(), size);
        in_.fail_if(!is_utf8(text) || text.find('\0') != npos, line(),
                    "an escape in this string is no character");
        return text;
    }

    role role_within(const container& outer, bool is_list) {
        const std::string& key = outer.key;
        const bool is_id = (outer.kind == role::record || outer.kind == role::fields) &&
                           is_one_of(key, {"id", "source", "target", "0", "1"});
        if (is_list && (is_id || outer.kind == role::tuple)) {
            return role::tuple;
        }
        switch (outer.kind) {
        case role::wrapper:
            if (key == "nodes" || (is_list && is_one_of(key, {"links", "edges"}))) {
                in_.fail_if(std::exchange(key == "nodes" ? has_nodes_ : has_links_, true), line(),
                            "a second list of ", key, "; a file holds one graph");
                return key == "nodes" ? role::nodes : role::links;
            }
            cytoscape_ = cytoscape_ || key == "elements";
            return key == "elements" && is_list                                       ? role::elements
                   : outer.is_list || is_one_of(key, {"graph", "graphs", "elements"}) ? role::wrapper
                                                                                      : role::ignored;
        case role::nodes:
        case role::links:
            return role::record;
        case role::elements:
            return is_list ? role::ignored : role::record;
        case role::record:
            cytoscape_ = cytoscape_ || (key == "data" && record_.count("id") == 0 && open_.size() == 2);
            return is_list                                                   ? role::ignored
                   : is_one_of(key, {"source", "target"})                    ? role::end
                   : is_one_of(key, {"data", "attributes", "metadata", "2"}) ? role::fields
                                                                             : role::ignored;
        default:
            return role::ignored;
        }
    }

    bool open(bool is_list) {
        check_nesting(in_, line(), open_.size() + 1, "lists and objects");
        const role kind = !open_.empty() ? role_within(open_.back(), is_list)
                          : is_list      ? role::elements
                                         : role::wrapper;
        if (kind == role::record) {
            record_.clear();
            record_line_ = line();
            if (!open_.back().is_list) { // The nodes are an object, with their ids as keys.
                record_["id"] = open_.back().key;
            }
        }
        open_.push_back({kind, is_list});
        return true;
    }

    bool close() {
        const container closed = std::move(open_.back());
        open_.pop_back();
        if (closed.kind == role::tuple) {
            return value("(" + closed.items + (closed.size == 1 ? ",)" : ")"));
        }
        if (closed.kind == role::record) {
            const role list = open_.back().kind;
            const bool link = list == role::elements ? record_.count("target") + record_.count("to") != 0
                                                     : list == role::links;
            (link ? has_links_ : has_nodes_) = true;
            link ? graph_.add_link(record_, record_line_) : graph_.add_node(record_, record_line_);
        }
        return advance();
    }

    bool value(std::string_view text) {
        const role kind = open_.empty() ? role::ignored : open_.back().kind;
        if (kind == role::record) {
            record_[open_.back().key] = text;
        } else if (kind == role::fields) {
            record_.emplace(open_.back().key, text);
        } else if (kind == role::end && is_one_of(open_.back().key, {"id", "index"})) {
            std::string& end = record_[open_[open_.size() - 2].key];
            end = end.empty() || open_.back().key == "id" ? text : end;

        } else if (kind == role::tuple) {
            open_.back().items.append(open_.back().size == 0 ? "" : ", ") += text;
        } else if (kind == role::nodes) {
            graph_.add_node({{"id", open_.back().is_list ? std::string(text) : open_.back().key}}, line());
        } else if (kind == role::links) {
            graph_.add_link({}, line());
        }
        return advance();
    }

    bool advance() {
        if (!open_.empty() && open_.back().is_list) {
            open_.back().key = std::to_string(++open_.back().size);
        }
        return true;
    }

    const graph_builder& out_;
    source& in_;
    json_graph graph_;
    json_stream stream_{in_.text};
    line_counter lines_{in_.text};
    std::vector<container> open_;
    json_record record_;
    std::size_t record_line_ = 0;
    bool has_nodes_ = false;
    bool has_links_ = false;
    bool cytoscape_ = false;
};

} // namespace

bool is_json(clues& file) {
    const std::string_view first = first_content_line(file.in.text);
    return is_one_of(first, {"{", "["}) ||
           is_one_of(first.substr(0, 2), {"{\"", "{ ", "[[", "[{", "[(", "[ "});
}

void read_json(graph_builder& out) {
    json_reader(out).run();
}

} // namespace cliques::reading
