// Go's regexp, which answers as judge.js does.
package main

import (
	"bufio"
	"encoding/hex"
	"fmt"
	"os"
	"regexp"
	"strings"
)

func answer(given, pattern string, words []string) string {
	flags := strings.TrimSuffix(given, "?")
	if flags != "" {
		pattern = "(?" + flags + ")" + pattern
	}
	regex, fault := regexp.Compile(pattern)
	if fault != nil {
		return fmt.Sprintf("!%q", fault.Error())
	}
	// The longest match that starts first is the whole word, if any match is.
	regex.Longest()
	verdicts := make([]byte, len(words))
	for place, word := range words {
		span := regex.FindStringIndex(word)
		verdicts[place] = '0'
		if span != nil && (flags != given || span[1]-span[0] == len(word)) {
			verdicts[place] = '1'
		}
	}
	return string(verdicts)
}

func main() {
	lines := bufio.NewScanner(os.Stdin)
	lines.Buffer(nil, 1<<26)
	for lines.Scan() {
		fields := strings.Split(lines.Text(), " ")
		for place, field := range fields {
			bytes, _ := hex.DecodeString(field)
			fields[place] = string(bytes)
		}
		fmt.Println(answer(fields[0], fields[1], fields[2:]))
	}
}
