// Answers as judge.js does, for java.util.regex or, given the argument "xsd", for XML Schema.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.ValidatorHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

class Judge {
  static final SchemaFactory SCHEMAS = SchemaFactory.newDefaultInstance();

  public static void main(String[] arguments) throws IOException {
    var input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      List<String> fields = Arrays.stream(line.split(" ", -1)).map(Judge::decode).toList();
      Predicate<String> matches;
      try {
        matches = arguments[0].equals("xsd") ? xsd(fields.get(1)) : java(fields.get(0), fields.get(1));
      } catch (SAXException | RuntimeException error) {
        System.out.println("!" + String.valueOf(error.getMessage()).replaceAll("[^ -~]", " "));
        continue;
      }
      try {
        var answers = fields.stream().skip(2).map(word -> matches.test(word) ? "1" : "0");
        System.out.println(answers.collect(Collectors.joining()));
      } catch (RuntimeException error) {
        System.out.println("!gave up");
      }
    }
  }

  static String decode(String hex) {
    return new String(HexFormat.of().parseHex(hex), StandardCharsets.UTF_8);
  }

  static Predicate<String> java(String flags, String text) {
    var pattern = Pattern.compile("(?" + flags.replace("?", "") + ")" + text);
    return flags.contains("?") ? pattern.asPredicate() : pattern.asMatchPredicate();
  }

  static Predicate<String> xsd(String text) throws SAXException {
    String escaped = text.codePoints().mapToObj(c -> "&#" + c + ";").collect(Collectors.joining());
    String schema =
        "<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='e'><simpleType>"
            + "<restriction base='string'><pattern value='" + escaped + "'/></restriction>"
            + "</simpleType></element></schema>";
    var handler = SCHEMAS.newSchema(new StreamSource(new StringReader(schema))).newValidatorHandler();
    return word -> isValid(handler, word);
  }

  static boolean isValid(ValidatorHandler handler, String word) {
    try {
      handler.startDocument();
      handler.startElement("", "e", "e", new AttributesImpl());
      handler.characters(word.toCharArray(), 0, word.length());
      handler.endElement("", "e", "e");
      return true;
    } catch (SAXException invalid) {
      return false;
    }
  }
}
