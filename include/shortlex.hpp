// shortlex for C++17: automata and listings that own their memory.
//
// SPDX-License-Identifier: MIT OR Apache-2.0
//
//   for (auto word : shortlex::language("[ab]{2}").words()) {
//     std::cout << shortlex::to_utf8(word) << '\n';
//   }

#ifndef SHORTLEX_HPP
#define SHORTLEX_HPP

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "shortlex.h"

namespace shortlex {

/// A string of symbols. Those of a pattern are Unicode scalar values.
using word = std::u32string;

/// A failed call. `what()` gives the cause.
class error : public std::runtime_error {
 public:
  explicit error(slx_status code) : runtime_error(slx_status_text(code)), status(code) {}

  error(slx_status code, const slx_error &details) : runtime_error(details.message), status(code) {
    if (details.start != SIZE_MAX) span = {details.start, details.end};
    if (details.line != 0) line = details.line;
  }

  slx_status status;
  /// The bytes of the pattern that are at fault, from the first to just past the last.
  std::optional<std::pair<std::size_t, std::size_t>> span;
  /// The line of the file that is at fault, from 1.
  std::optional<std::size_t> line;
};

namespace detail {

/// Memory for the C calls, aligned as they require.
using memory = std::vector<std::uint32_t>;

inline std::size_t cells_for(std::size_t bytes) { return (bytes + 3) / 4; }

inline void check(slx_status status) {
  if (status != SLX_OK) throw error(status);
}

}  // namespace detail

/// Throws `SLX_UNENCODABLE` if a symbol is not a Unicode scalar value.
inline std::string to_utf8(std::u32string_view symbols) {
  constexpr char32_t lead_bits[] = {0x00, 0xC0, 0xE0, 0xF0};
  std::string text;
  for (char32_t symbol : symbols) {
    if (symbol > 0x10FFFF || (0xD800 <= symbol && symbol <= 0xDFFF)) throw error(SLX_UNENCODABLE);
    int trailing = (symbol > 0x7F) + (symbol > 0x7FF) + (symbol > 0xFFFF);
    text += static_cast<char>(lead_bits[trailing] | symbol >> 6 * trailing);
    while (trailing-- > 0) text += static_cast<char>(0x80 | (symbol >> 6 * trailing & 0x3F));
  }
  return text;
}

/// Words in shortlex order, read once, as from a stream. It keeps its automaton alive, and its
/// tables grow with the words, so it may be endless.
class listing {
 public:
  class iterator {
   public:
    using iterator_category = std::input_iterator_tag;
    using value_type = word;
    using difference_type = std::ptrdiff_t;
    using pointer = const word *;
    using reference = const word &;

    iterator() = default;

    reference operator*() const { return current_; }
    pointer operator->() const { return &current_; }

    iterator &operator++() {
      if (!source_->next(current_)) source_ = nullptr;
      return *this;
    }

    iterator operator++(int) {
      iterator before = *this;
      ++*this;
      return before;
    }

    bool operator==(const iterator &other) const { return source_ == other.source_; }
    bool operator!=(const iterator &other) const { return source_ != other.source_; }

   private:
    friend listing;
    explicit iterator(listing *source) : source_(source) { ++*this; }

    listing *source_ = nullptr;
    word current_;
  };

  // The cursor points into the vectors, which a move keeps in place and a copy would not.
  listing(listing &&) = default;
  listing &operator=(listing &&) = default;

  /// Takes the next word that has not been read.
  iterator begin() { return iterator(this); }
  iterator end() { return {}; }

 private:
  friend class automaton;

  static constexpr std::size_t first_reach = 16;

  listing(std::shared_ptr<const slx_nfa> nfa, std::size_t min_length, std::size_t max_length)
      : nfa_(std::move(nfa)), min_length_(min_length), max_length_(max_length) {
    reach(first_reach);
  }

  bool next(word &result) {
    const std::uint32_t *symbols;
    std::size_t length;
    slx_status status;
    while ((status = slx_cursor_next(cursor_, &symbols, &length)) == SLX_TABLES_TOO_SHORT) {
      min_length_ = std::max(min_length_, reach_ + 1);
      reach(2 * reach_);
    }
    if (status == SLX_END) return false;
    detail::check(status);
    result.resize(length);
    std::copy_n(symbols, length, result.begin());
    return true;
  }

  // Makes a cursor on tables that serve `length`. The old pair stays usable if this throws.
  void reach(std::size_t length) {
    length = std::min(length, max_length_);
    const slx_nfa *nfa = nfa_.get();
    const slx_tables *tables;
    std::size_t size;

    detail::check(slx_tables_size(nfa, SLX_LEAN, length, &size));
    detail::memory tables_memory(detail::cells_for(size));
    detail::check(slx_preprocess(nfa, SLX_LEAN, length, tables_memory.data(), size, &tables));

    detail::check(slx_cursor_size(nfa, tables, &size));
    detail::memory cursor_memory(detail::cells_for(size));
    detail::check(slx_cursor_create(nfa, tables, SLX_ASCENDING, min_length_, max_length_,
                                    cursor_memory.data(), size, &cursor_));

    tables_memory_ = std::move(tables_memory);
    cursor_memory_ = std::move(cursor_memory);
    reach_ = length;
  }

  std::shared_ptr<const slx_nfa> nfa_;
  std::size_t min_length_, max_length_, reach_ = 0;
  detail::memory tables_memory_, cursor_memory_;
  slx_cursor *cursor_ = nullptr;
};

/// An immutable NFA. Copies share it, and so may threads.
class automaton {
 public:
  /// States are numbered from 0. A transition is `{source, low, high, target}`.
  automaton(std::uint32_t states, const std::vector<slx_transition> &transitions,
            const std::vector<std::uint32_t> &initial, const std::vector<std::uint32_t> &finals) {
    const slx_nfa_spec spec{states,         transitions.data(), transitions.size(), initial.data(),
                            initial.size(), finals.data(),      finals.size()};
    std::size_t size;
    detail::check(slx_nfa_size(states, transitions.size(), &size));
    auto memory = std::make_shared<detail::memory>(detail::cells_for(size));
    const slx_nfa *nfa;
    detail::check(slx_nfa_create(&spec, memory->data(), size, &nfa));
    nfa_ = {memory, nfa};
  }

  /// The words of `min_length` to `max_length` symbols.
  listing words(std::size_t min_length = 0, std::size_t max_length = SIZE_MAX) const {
    return {nfa_, min_length, max_length};
  }

  bool accepts(std::u32string_view candidate) const {
    const std::vector<std::uint32_t> symbols(candidate.begin(), candidate.end());
    std::size_t size;
    detail::check(slx_scratch_size(nfa(), &size));
    detail::memory scratch(detail::cells_for(size));
    slx_status status = slx_accepts(nfa(), symbols.data(), symbols.size(), scratch.data(), size);
    if (status != SLX_NOT_IN_LANGUAGE) detail::check(status);
    return status == SLX_OK;
  }

  /// The handle for the C calls, valid while this or a copy lives.
  const slx_nfa *nfa() const { return nfa_.get(); }

 protected:
  explicit automaton(std::shared_ptr<const slx_nfa> nfa) : nfa_(std::move(nfa)) {}

 private:
  std::shared_ptr<const slx_nfa> nfa_;
};

/// The automaton of a pattern or a file. Hosted library only.
class language : public automaton {
 public:
  explicit language(std::string_view pattern, const slx_read_options &options = {})
      : language(make(slx_language_from_pattern, options, pattern.data(), pattern.size())) {}

  /// From the bytes of a Mata, AT&T or JFLAP file.
  static language from_file(std::string_view bytes, const slx_read_options &options = {}) {
    return language(make(slx_language_from_file, options, bytes.data(), bytes.size()));
  }

  /// The words that are in `other` too.
  language intersection(const language &other, const slx_read_options &options = {}) const {
    return language(make(slx_language_intersection, options, handle_.get(), other.handle_.get()));
  }

  /// The words that are not in `other`.
  language difference(const language &other, const slx_read_options &options = {}) const {
    return language(make(slx_language_difference, options, handle_.get(), other.handle_.get()));
  }

  slx_language_info info() const { return describe(handle_); }

  /// A word as the command prints it. Unlike `to_utf8`, this knows the labels of a file.
  std::string format(std::u32string_view spelling) const {
    const std::vector<std::uint32_t> symbols(spelling.begin(), spelling.end());
    for (std::string text(symbols.size() + 1, '\0');; text.resize(2 * text.size())) {
      std::size_t size;
      slx_status status = slx_language_format(handle_.get(), symbols.data(), symbols.size(),
                                              text.data(), text.size(), &size);
      if (status == SLX_BUFFER_TOO_SMALL) continue;
      detail::check(status);
      text.resize(size);
      return text;
    }
  }

 private:
  using handle = std::shared_ptr<slx_language>;

  explicit language(handle owner)
      : automaton({owner, describe(owner).nfa}), handle_(std::move(owner)) {}

  template <class Call, class... Sources>
  static handle make(Call call, const slx_read_options &options, Sources... sources) {
    slx_language *made;
    slx_error details{};
    slx_status status = call(sources..., &options, &made, &details);
    if (status != SLX_OK) throw *details.message ? error(status, details) : error(status);
    return {made, slx_language_free};
  }

  static slx_language_info describe(const handle &owner) {
    slx_language_info info;
    detail::check(slx_language_describe(owner.get(), &info));
    return info;
  }

  handle handle_;
};

}  // namespace shortlex

#endif  // SHORTLEX_HPP
