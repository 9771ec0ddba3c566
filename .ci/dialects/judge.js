// Answers each line of flags, a pattern and words, all in hexadecimal UTF-8: a 0 or 1 for each
// word, or "!" and why the pattern is rejected. The flag "?" searches.
"use strict";

require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const [given, pattern, ...words] = line.split(" ").map((hex) => Buffer.from(hex, "hex").toString());
  const flags = given.replace("?", "");
  try {
    let regex = new RegExp(pattern, flags);
    if (flags === given) {
      regex = new RegExp(`(?:${pattern})(?![^])`, flags.replace("y", "") + "y");
    }
    const matches = (word) => ((regex.lastIndex = 0), regex.test(word));
    console.log(words.map((word) => Number(matches(word))).join(""));
  } catch (error) {
    console.log("!" + JSON.stringify(error.message.split(": ").pop()));
  }
});
