#ifndef BOOST_EXT_GRAPH_DETAIL_ALGEBRA_VERTEX_ROWS_HPP
#define BOOST_EXT_GRAPH_DETAIL_ALGEBRA_VERTEX_ROWS_HPP

// A polynomial for each vertex, or for each edge, to which several threads add.

#include <boost_ext/graph/detail/number/series.hpp>

#include <mutex>

namespace boost_ext::detail {

// One thread's access to the rows. With a lock, it gathers additions in a cache of fixed size: consecutive
// tasks touch the same few vertices, and a full copy for each thread would not be linear memory.
class vertex_rows {
public:
    // Forks add to `of_tasks`, which is `rows` unless other processes do the same work between tasks.
    vertex_rows(table& rows, table& of_tasks, std::mutex* lock)
        : rows_(&rows), of_tasks_(&of_tasks), lock_(lock) {}

    series& operator[](std::size_t v) {
        if (lock_ == nullptr) {
            return (*rows_)[v];
        }
        grow(cache_, cache_size);
        entry& cached = cache_[v % cache_size];
        if (cached.owner != v) {
            write_back(cached);
            cached.owner = v;
        }
        return cached.sum;
    }

    vertex_rows fork() const { return {*of_tasks_, *of_tasks_, lock_}; }

    void flush() {
        for (entry& cached : cache_) {
            write_back(cached);
        }
    }

private:
    static constexpr std::size_t cache_size = 4096;

    struct entry {
        std::size_t owner = 0;
        series sum;
    };

    void write_back(entry& cached) {
        if (!cached.sum.empty()) {
            const std::lock_guard<std::mutex> guard(*lock_);
            add((*rows_)[cached.owner], cached.sum);
            cached.sum.clear();
        }
    }

    table* rows_;
    table* of_tasks_;
    std::mutex* lock_;
    std::vector<entry> cache_;
};

} // namespace boost_ext::detail

#endif
