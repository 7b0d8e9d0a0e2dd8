package foolcheckup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A request or a reply. Each field travels as a line "@fool NAME LENGTH" and that many bytes; the
 * last is named "end". The other side is driver.cpp.
 */
final class Message {
  private final Map<String, String> fields = new LinkedHashMap<>();

  /** Null at the end of the stream. */
  static Message read(InputStream in) throws IOException {
    Message message = new Message();
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != '\n') {
        line.write(next);
        continue;
      }
      String[] words = line.toString(UTF_8).split(" ");
      line.reset();
      if (words[1].equals("end")) return message;
      message.put(words[1], new String(in.readNBytes(Integer.parseInt(words[2])), UTF_8));
    }
    return null;
  }

  synchronized void write(OutputStream out) throws IOException {
    for (Map.Entry<String, String> field : fields.entrySet()) {
      byte[] bytes = field.getValue().getBytes(UTF_8);
      out.write(("@fool " + field.getKey() + " " + bytes.length + "\n").getBytes(UTF_8));
      out.write(bytes);
    }
    out.write("@fool end 0\n".getBytes(UTF_8));
    out.flush();
  }

  synchronized Message put(String name, String value) {
    fields.put(name, value);
    return this;
  }

  synchronized String get(String name) {
    return fields.getOrDefault(name, "");
  }

  List<String> lines(String name) {
    return get(name).lines().collect(Collectors.toList());
  }
}
