// Listings as C++20 ranges.

#include <shortlex.hpp>

#include <iostream>
#include <ranges>

static_assert(std::ranges::input_range<shortlex::listing>);
static_assert(std::ranges::input_range<shortlex::selected_words>);

int main() {
  using namespace std::views;
  const shortlex::language letters("[a-z]+");
  const auto is_long = [](const auto &word) { return word.size() > 1; };
  std::string seen;
  for (const auto &text : letters.select() | filter(is_long) | take(2)) seen += text + ',';
  for (const auto &word : letters.words() | drop(25) | take(1)) seen += shortlex::to_utf8(word);

  const bool is_right = seen == "aa,ab,z";
  std::cout << (is_right ? "ok" : "FAILED") << " listings_pass_through_views\n";
  return !is_right;
}
