#ifndef BOOST_EXT_GRAPH_DETAIL_NUMBER_RESIDUES_HPP
#define BOOST_EXT_GRAPH_DETAIL_NUMBER_RESIDUES_HPP

// Adds and multiplies polynomials modulo a prime of 28 bits, in loops that the compiler turns into vector instructions, and
// finds an integer from its residues. A residue x is stored as x 2^32, so that a product needs no division (Montgomery,
// "Modular multiplication without trial division", Mathematics of Computation 44, 1985).

#include <boost_ext/graph/detail/number/exact_integer.hpp>
#include <boost_ext/graph/detail/number/primes.hpp>

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

namespace boost_ext::detail {

using residue = std::uint32_t;

class prime_field {
public:
    // A polynomial is stored in blocks of this many coefficients. It has a zero before it, and at least one at its end.
    static constexpr std::size_t lanes = 8;
    static constexpr std::size_t padded(std::size_t terms) { return (terms / lanes + 1) * lanes; }

    explicit prime_field(residue given) : prime(given), minus_inverse_(given) {
        for (int round = 0; round < 4; ++round) { // Newton's method doubles the bits that are right.
            minus_inverse_ *= 2 - prime * minus_inverse_;
        }
        minus_inverse_ = 0 - minus_inverse_;
    }

    residue one() const { return static_cast<residue>((std::uint64_t{1} << 32) % prime); }

    // Returns x / 2^32, for an x below 2^32 times the prime. Of a stored residue, this is the number that it stands for.
    residue reduce(std::uint64_t x) const {
        const residue factor = static_cast<residue>(x) * minus_inverse_;
        return wrap(static_cast<residue>((x + std::uint64_t{factor} * prime) >> 32));
    }

    // Sets `length` coefficients of `sum` to a + b or a - b. `length` is in whole blocks, and `sum` may be `a`.
    void combine(residue* sum, const residue* a, const residue* b, bool minus, std::size_t length) const {
        const residue flip = minus ? ~residue{0} : 0;
        const residue offset = minus ? prime + 1 : 0;
        in_blocks(length, [&, field = *this](std::size_t first, auto block) {
            for (std::size_t k = 0; k < block.size(); ++k) {
                block[k] = field.wrap(a[first + k] + (b[first + k] ^ flip) + offset);
            }
            std::memcpy(sum + first, &block, sizeof block);
        });
    }

    // Adds a b to the first `length` coefficients of `sum`, which are whole blocks. `scratch` must begin with `margin` zeros,
    // and have room after those for b and as many again.
    void add_product(residue* sum, std::size_t length, const residue* a, std::size_t a_terms,
                     const residue* b, std::size_t b_terms, residue* scratch) const {
        constexpr std::size_t products_per_sum = 16; // More could be too large for reduce().
        std::fill_n(std::copy_n(b, b_terms, scratch + margin), margin, 0);
        in_blocks((std::min)(length, padded(a_terms + b_terms - 1)), [&, field = *this](std::size_t first,
                                                                                        auto block) {
            std::memcpy(&block, sum + first, sizeof block);
            const std::size_t end = (std::min)(a_terms, first + block.size());
            for (std::size_t i = first < b_terms ? 0 : first + 1 - b_terms; i < end;) {
                std::array<std::uint64_t, sizeof block / sizeof(residue)> wide{};
                for (const std::size_t stop = (std::min)(end, i + products_per_sum); i < stop; ++i) {
                    const residue* const shifted = scratch + (margin + first - i);
                    for (std::size_t k = 0; k < block.size(); ++k) {
                        wide[k] += std::uint64_t{a[i]} * shifted[k];
                    }
                }
                for (std::size_t k = 0; k < block.size(); ++k) {
                    block[k] = field.wrap(block[k] + field.reduce(wide[k]));
                }
            }
            std::memcpy(sum + first, &block, sizeof block);
        });
    }

    // Writes the first `terms` coefficients of (1 + t)^n.
    void set_binomials(residue* row, std::uint64_t n, std::size_t terms) const {
        std::vector<std::uint64_t> inverses(terms, 1);
        row[0] = one();
        for (residue k = 1; k < terms; ++k) {
            inverses[k] = k == 1 ? 1 : (prime - prime / k) * inverses[prime % k] % prime;
            row[k] = static_cast<residue>(row[k - 1] * (n + 1 - k) % prime * inverses[k] % prime);
        }
    }

    static constexpr std::size_t margin = 2 * lanes;
    residue prime;

private:
    // Calls visit(first, an array for a block) until `length` is covered. It takes two blocks at once where it can.
    template <class Visit>
    static void in_blocks(std::size_t length, Visit visit) {
        std::size_t first = 0;
        for (; first + margin <= length; first += margin) {
            visit(first, std::array<residue, margin>());
        }
        if (first != length) {
            visit(first, std::array<residue, lanes>());
        }
    }

    residue wrap(residue x) const { return (std::min)(x, x - prime); }

    residue minus_inverse_;
};

// Enough primes to tell apart the integers of up to some number of bits, of either sign.
class residue_system {
public:
    explicit residue_system(std::size_t bits) {
        for (residue candidate = (1U << 28) - 1; msb(product_) <= bits; candidate -= 2) {
            if (is_prime(candidate)) {
                fields.emplace_back(candidate);
                product_ *= candidate;
            }
        }
        for (std::size_t i = 0; i < fields.size(); ++i) {
            using namespace boost::multiprecision;
            const residue prime = fields[i].prime;
            const cpp_int others = product_ / prime;
            inverses_.push_back(powm(integer_modulus(others, prime), prime - 2, prime));
            if (i % 2 == 0) {
                cofactors_.emplace_back(others / partner_of(i));
            }
        }
    }

    // Returns the integer whose stored residue in field i is residue_in(i), by the Chinese remainder theorem.
    template <class Residue>
    cpp_int integer(Residue residue_in) const {
        cpp_int sum;
        cpp_int term;
        const auto share = [&](std::size_t i) {
            return i < fields.size() ? std::uint64_t{fields[i].reduce(residue_in(i))} * inverses_[i] %
                                           fields[i].prime * partner_of(i)
                                     : 0;
        };
        for (std::size_t i = 0; i < fields.size(); i += 2) {
            term = cofactors_[i / 2] * (share(i) + share(i + 1));
            sum += term;
        }
        sum %= product_;
        return 2 * sum > product_ ? cpp_int(sum - product_) : sum;
    }

    std::vector<prime_field> fields;

private:
    // The primes are taken in pairs, whose product fits a word. That halves the long multiplications.
    residue partner_of(std::size_t i) const { return (i ^ 1) < fields.size() ? fields[i ^ 1].prime : 1; }

    cpp_int product_ = 1;
    std::vector<cpp_int> cofactors_; // for each pair, the product of the other primes
    std::vector<residue> inverses_;  // for each prime, the inverse of the product of the others
};

} // namespace boost_ext::detail

#endif
