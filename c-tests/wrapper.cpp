// The C++ header. The C tests' harness uses longjmp, which would skip destructors.

#include <shortlex.hpp>

#include <iostream>
#include <random>
#include <set>

#define CHECK(condition) \
  if (!(condition)) throw std::logic_error("line " + std::to_string(__LINE__) + ": " #condition)
#define RUN(test) run(#test, test)

namespace {

using shortlex::automaton, shortlex::language, shortlex::selection;
using words = std::vector<shortlex::word>;
using texts = std::vector<std::string>;

bool any_failed = false;

void run(const char *name, void (*test)()) {
  try {
    test();
    std::cout << "ok " << name << std::endl;
  } catch (const std::exception &failure) {
    any_failed = true;
    std::cout << "FAILED " << name << ": " << failure.what() << std::endl;
  }
}

words all(shortlex::listing listing) { return {listing.begin(), listing.end()}; }
texts all(shortlex::selected_words selected) { return {selected.begin(), selected.end()}; }

template <class Call>
shortlex::error error_of(Call call) {
  try {
    call();
  } catch (const shortlex::error &error) {
    return error;
  }
  throw std::logic_error("nothing was thrown");
}

void a_listing_outlives_a_temporary() {
  words seen;
  for (auto word : language("[ab]{2}").words()) seen.push_back(word);
  for (auto word : automaton(2, {{0, UINT32_MAX, UINT32_MAX, 1}}, {0}, {0, 1}).words())
    seen.push_back(word);
  CHECK(seen == words({U"aa", U"ab", U"ba", U"bb", U"", {UINT32_MAX}}));
}

void tables_grow_without_losing_or_repeating_a_word() {
  auto listing = language("a*[bc]").words();
  auto next = listing.begin();
  for (shortlex::word prefix; prefix.size() < 100; prefix += U'a') {
    CHECK(*next++ == prefix + U'b');
    CHECK(*next++ == prefix + U'c');
  }
}

void lengths_select_words() {
  const shortlex::word hundred(100, U'a');
  CHECK(all(language("a*").words(2, 3)) == words({U"aa", U"aaa"}));
  CHECK(all(language("a*").words(0, 0)) == words({U""}));
  CHECK(all(language("a*").words(100, 100)) == words({hundred}));
  CHECK(all(language("b|a{100}").words()) == words({U"b", hundred}));
  CHECK(all(language("a{3}").words(SIZE_MAX / 2)).empty());
  CHECK(all(automaton(0, {}, {}, {}).words()).empty());
}

void a_moved_listing_carries_on() {
  auto listing = language("[abc]").words();
  CHECK(*listing.begin() == U"a");
  CHECK(all(std::move(listing)) == words({U"b", U"c"}));
}

void languages_combine() {
  const language pairs("[ab]{2}"), starts_with_a("a.*");
  CHECK(all(pairs.intersection(starts_with_a).words()) == words({U"aa", U"ab"}));
  CHECK(all(pairs.difference(starts_with_a).words()) == words({U"ba", U"bb"}));
  CHECK(pairs.accepts(U"ba") && !pairs.accepts(U"") && pairs.info().longest_length == 2);
}

void lists_are_joined() {
  const auto pets = language::from_words({"rex", "bo", "rex"});
  const auto ends = language::from_words(texts({"!", std::string(1, '\0')}));
  const texts joined{std::string("bo\0", 3), "bo!", std::string("rex\0", 4), "rex!"};
  CHECK(all(pets.concatenation(ends).select()) == joined);
  CHECK(all(language::from_masks("?w1?w2", {pets, ends}).select()) == joined);
  CHECK(pets.select().text_size() == "7");
}

void words_are_estimated_and_compiled() {
  auto codes = language("[0-9]{3}").select();
  const auto estimate = codes.approximate_count(1);
  CHECK(estimate.count == "1000" && estimate.is_exact);
  const auto packed = codes.compile(SLX_COMPILE_DFA);
  const slx_dfa *dfa = nullptr;
  CHECK(slx_dfa_open(packed.data(), packed.size(), &dfa) == SLX_OK);
  CHECK(slx_dfa_contains(dfa, "042", 3) == SLX_OK);
}

void words_are_written_as_text() {
  const auto moves = language::from_file("0 1 upwards\n1 2 downwards\n2\n");
  CHECK(moves.format(*moves.words().begin()) == "upwards downwards");

  const shortlex::word edges{0,      0x7F,   0x80,   0x7FF,   0x800,
                             0xD7FF, 0xE000, 0xFFFF, 0x10000, 0x10FFFF};
  CHECK(shortlex::to_utf8(edges) == language("a").format(edges));
  for (char32_t symbol : {0xD800u, 0xDFFFu, 0x110000u}) {
    CHECK(error_of([=] { shortlex::to_utf8({&symbol, 1}); }).status == SLX_UNENCODABLE);
  }
}

void selections_give_text() {
  const language letters("[aé]*");
  CHECK(all(letters.select(selection().max_length(0))) == texts({""}));
  CHECK(all(letters.select(selection().lower("é", false).upper("aé"))) == texts({"aa", "aé"}));
  CHECK(all(letters.select(selection().length(2).shard(1, 2).order(SLX_DESCENDING))) ==
        texts({"aé", "aa"}));
  CHECK(all(language("b|ab?").select(selection().dictionary_order())) == texts({"a", "ab", "b"}));
  CHECK(all(language("a\\0?").select(selection().lower({"a\0", 2}))) == texts({{"a\0", 2}}));
  auto selected = language("[a-c]").select();
  CHECK(selected.next_batch(',', 2) == "a,b," && *selected.begin() == "c");
  CHECK(selected.next_batch(',').empty() && selected.count() == "3");
}

void words_are_counted_and_ranked() {
  const language keys("[0-9]{30}");
  CHECK(keys.count() == "1" + std::string(30, '0'));
  CHECK(keys.unrank(0) == std::string(30, '0') && keys.rank(keys.unrank("123")) == "123");
  CHECK(error_of([&] { keys.unrank(keys.count()); }).status == SLX_OUT_OF_RANGE);
  CHECK(error_of([&] { keys.unrank(-1); }).status == SLX_BAD_SYNTAX);
  CHECK(error_of([&] { keys.rank("x"); }).status == SLX_NOT_IN_LANGUAGE);
  const auto endless = error_of([] { language("a*").count(); });
  CHECK(endless.status == SLX_INFINITE && std::string(endless.what()).find("max_length") < 99);
}

void text_is_tested_and_parsed() {
  const language either = language("é").union_(language("b?"));
  CHECK(either.accepts("é") && either.accepts(std::string("b")) && either.accepts({}));
  CHECK(either.contains("") && !either.contains("\xFF") && either.parse("éa") == U"éa");
  CHECK(all(either.difference(language::from_test(".", either)).select()) == texts({""}));
  CHECK(either.notes().empty() && language("/[a[b]]/").notes().size() == 2);
}

struct broken_engine : std::mt19937 {
  result_type operator()() { throw shortlex::error(SLX_NOT_RANDOM, "broken"); }
};

template <class Engine>
void draws_evenly() {
  const texts drawn = language("[a-d]").sample(400, Engine(1));
  for (const char *letter : {"a", "b", "c", "d"})
    CHECK(std::abs(std::count(drawn.begin(), drawn.end(), letter) - 100) < 40);
}

void samples_come_from_a_seed_or_an_engine() {
  CHECK(*language("[A-Z]{2}[0-9]{6}").sampler(1).begin() == "MH941857");
  CHECK(language("a*").sampler(1).notes().size() == 1);
  draws_evenly<std::mt19937>();
  draws_evenly<std::mt19937_64>();
  draws_evenly<std::minstd_rand>();
  std::ranlux24 engine;
  const texts drawn = language("[a-c]").sample(9, engine, {}, SLX_DISTINCT);
  CHECK(drawn.size() == 3 && std::set(drawn.begin(), drawn.end()).size() == 3);
  texts notes;
  language("a+").sample(1, engine, {}, 0, &notes);
  CHECK(notes.size() == 1 && notes[0].find("infinite") != std::string::npos);
  CHECK(error_of([] { language(".").sample(1, broken_engine()); }).what() == std::string("broken"));
}

void errors_carry_status_message_and_position() {
  auto error = error_of([] { language("ab(c"); });
  CHECK(error.status == SLX_BAD_SYNTAX && error.what() == std::string("unclosed group"));
  CHECK(error.span && error.span->first == 2 && error.span->second == 3 && !error.line);

  error = error_of([] { language::from_file("@NFA-explicit\np a\n"); });
  CHECK(error.status == SLX_BAD_SYNTAX && error.line == 2u && !error.span);

  slx_read_options options{};
  options.format = 99;
  error = error_of([&] { language("a", options); });
  CHECK(error.what() == std::string(slx_status_text(SLX_BAD_OPTION)) && !error.span);

  CHECK(error_of([] { automaton(1, {}, {1}, {}); }).status == SLX_STATE_OUT_OF_RANGE);
  CHECK(error_of([] { language("a").words(2, 1); }).status == SLX_REVERSED_RANGE);
}

void a_text_is_completed() {
  auto typed = language("(GIFT|GOLD)-[0-9]+").complete("GI", selection().max_length(7));
  CHECK(typed.status() == SLX_INCOMPLETE && typed.forced() == "FT-");
  CHECK(!typed.push("FT-123") && typed.push("FT-1") && typed.text() == "GIFT-1");
  const auto next = typed.next_symbols();
  CHECK(typed.status() == SLX_WORD && next.size() == 1 && next[0].low == '0' && next[0].high == '9');
  CHECK(error_of([&] { typed.push("\xFF"); }).status == SLX_BAD_SYNTAX);

  const language pairs("[ab]{2}");
  CHECK(pairs.complete("c").status() == SLX_DEAD && pairs.complete().next_symbols().size() == 1);
  CHECK((all(pairs.starting_with("b").select()) == texts{"ba", "bb"}));
  CHECK(pairs.seek("ac") == "b" && pairs.seek("ab") == "ab" && !pairs.seek("c"));
}

void languages_are_compared() {
  auto found = shortlex::comparison::of_patterns(".*", "[\\s\\S]*");
  CHECK(found.relation() == SLX_RELATION_SUBSET && !found.holds(SLX_RELATION_DISJOINT));
  CHECK(!found.left_only() && found.right_only() == "\n" && found.both() == "");

  const language printable("."), any = language::from_matches(".");
  CHECK(printable.compare(any).relation() == SLX_RELATION_EQUAL);
  found = any.compare_for(SLX_RELATION_SUPERSET, language("a"));
  CHECK(found.holds(SLX_RELATION_SUPERSET) && found.notes().empty());
  CHECK(error_of([&] { found.both(); }).status == SLX_UNKNOWN);
  CHECK(printable.contains("\t") && printable.accepts(U"\u00e9") && printable.count() == "95");
  CHECK(!printable.accepts(U"\n") && !printable.accepts(std::u32string(1, 0xD800)));
}

void examples_and_repairs_serve_tests() {
  const shortlex::language letters("[a-z]{1,3}");
  const shortlex::examples found = letters.examples({}, 4);
  CHECK(found.valid.size() == 2 && found.valid[1].word == "aaa" && found.valid[1].why == "longest");
  CHECK(found.invalid.size() == 2 && found.invalid[1].word == "aaaa" && found.notes.empty());
  CHECK(shortlex::language("a\\bb").examples().notes.size() == 1);
  CHECK(letters.complete("q").repair("rstu") == "qrs" && !letters.complete("1").repair(""));
}

void languages_are_written_as_patterns() {
  CHECK(shortlex::language("(?!0)[0-9]+").to_pattern(SLX_SYNTAX_XSD) == "[1-9][0-9]*");
  const shortlex::language passwords("(?=.*[0-9])(?!.*admin).{8,64}");
  const shortlex::patterns rule = passwords.to_patterns(SLX_SYNTAX_RE2);
  CHECK(rule.all.size() == 2 && rule.all[0] == "^.{8,64}$" && rule.none.size() == 1);
}

}  // namespace

int main() {
  RUN(a_listing_outlives_a_temporary);
  RUN(tables_grow_without_losing_or_repeating_a_word);
  RUN(lengths_select_words);
  RUN(a_moved_listing_carries_on);
  RUN(languages_combine);
  RUN(lists_are_joined);
  RUN(words_are_estimated_and_compiled);
  RUN(words_are_written_as_text);
  RUN(selections_give_text);
  RUN(words_are_counted_and_ranked);
  RUN(text_is_tested_and_parsed);
  RUN(samples_come_from_a_seed_or_an_engine);
  RUN(a_text_is_completed);
  RUN(languages_are_compared);
  RUN(examples_and_repairs_serve_tests);
  RUN(languages_are_written_as_patterns);
  RUN(errors_carry_status_message_and_position);
  return any_failed;
}
