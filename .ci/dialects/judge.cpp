// RE2, which answers as judge.js does.

#include <re2/re2.h>

#include <iostream>
#include <sstream>
#include <string>
#include <vector>

static std::vector<std::string> fields_of(const std::string &line) {
  std::vector<std::string> fields(1);
  for (size_t at = 0; at < line.size(); at++) {
    if (line[at] == ' ') fields.emplace_back();
    else fields.back() += static_cast<char>(std::stoi(line.substr(at++, 2), nullptr, 16));
  }
  return fields;
}

int main() {
  for (std::string line; std::getline(std::cin, line); std::cout << std::endl) {
    const std::vector<std::string> fields = fields_of(line);
    const std::string flags = fields[0].substr(0, fields[0].find('?'));
    const RE2 bare(fields[1], RE2::Quiet);
    const RE2 regex(flags.empty() ? fields[1] : "(?" + flags + ")" + fields[1], RE2::Quiet);
    if (!bare.ok() || !regex.ok()) {
      std::cout << '!' << bare.error().substr(0, bare.error().find(':'));
      continue;
    }
    for (size_t word = 2; word < fields.size(); word++) {
      const RE2::Anchor anchor = flags == fields[0] ? RE2::ANCHOR_BOTH : RE2::UNANCHORED;
      std::cout << regex.Match(fields[word], 0, fields[word].size(), anchor, nullptr, 0);
    }
  }
}
