import java.nio.file.Files;
import java.nio.file.Path;
import org.basex.core.Context;
import org.basex.core.MainOptions;
import org.basex.io.out.ArrayOutput;
import org.basex.io.serial.Serializer;
import org.basex.io.serial.SerializerOptions;
import org.basex.query.QueryProcessor;
import org.basex.query.iter.Iter;
import org.basex.query.value.Value;
import org.basex.query.value.item.Item;

/** BaseX on a main-memory document. It compiles a query against its input, so every call includes compiling. */
public final class BaseXDriver extends Driver {
  private final Context context = new Context(false);
  private final SerializerOptions output = new SerializerOptions();
  private String query;
  private Value input;

  private BaseXDriver() {
    context.options.set(MainOptions.CHOP, false);
    output.set(SerializerOptions.METHOD, "xml");
    output.set(SerializerOptions.INDENT, "no");
  }

  public static void main(String[] args) throws Exception {
    new BaseXDriver().serve();
  }

  @Override
  void compile(Path file) throws Exception {
    query = Files.readString(file);
  }

  @Override
  void load(String path) throws Exception {
    input = null;
    if (path.isEmpty()) return;
    String parse = path.endsWith(".json") ? "parse-json(.)" : "parse-xml(.)";
    try (QueryProcessor processor = new QueryProcessor(parse, context)) {
      input = processor.context(Files.readString(Path.of(path))).value();
    }
  }

  @Override
  String evaluate() throws Exception {
    ArrayOutput result = new ArrayOutput();
    try (QueryProcessor processor = new QueryProcessor(query, context);
        Serializer serializer = Serializer.get(result, output)) {
      if (input != null) processor.context(input);
      Iter items = processor.iter();
      for (Item item = items.next(); item != null; item = items.next()) serializer.serialize(item);
    }
    return result.toString();
  }
}
