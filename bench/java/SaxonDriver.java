import java.io.File;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.Serializer;
import net.sf.saxon.s9api.XQueryCompiler;
import net.sf.saxon.s9api.XQueryEvaluator;
import net.sf.saxon.s9api.XQueryExecutable;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;

/** Saxon through s9api: the query or stylesheet is compiled once, and the document is a TinyTree. */
public final class SaxonDriver extends Driver {
  private final Processor processor = new Processor(false);
  private XQueryExecutable executable;
  private XsltExecutable stylesheet;
  private XdmItem input;

  public static void main(String[] args) throws Exception {
    new SaxonDriver().serve();
  }

  @Override
  void compile(Path file) throws Exception {
    stylesheet = null;
    if (file.toString().endsWith(".xsl")) {
      stylesheet = processor.newXsltCompiler().compile(new StreamSource(file.toFile()));
      return;
    }
    XQueryCompiler compiler = processor.newXQueryCompiler();
    for (String prefix : new String[] {"map", "array", "math"}) {
      compiler.declareNamespace(prefix, "http://www.w3.org/2005/xpath-functions/" + prefix);
    }
    executable = compiler.compile(Files.readString(file));
  }

  @Override
  void load(String path) throws Exception {
    if (path.endsWith(".json")) {
      XdmAtomicValue text = new XdmAtomicValue(Files.readString(Path.of(path)));
      input = processor.newXPathCompiler().evaluateSingle("parse-json(.)", text);
    } else {
      input = path.isEmpty() ? null : processor.newDocumentBuilder().build(new File(path));
    }
  }

  @Override
  String evaluate() throws Exception {
    StringWriter result = new StringWriter();
    Serializer serializer = processor.newSerializer(result);
    if (stylesheet == null) runQuery(serializer);
    else transform(serializer);
    return result.toString();
  }

  private void transform(Serializer serializer) throws Exception {
    Xslt30Transformer transformer = stylesheet.load30();
    if (input == null) {
      transformer.callTemplate(null, serializer);
      return;
    }
    transformer.setGlobalContextItem(input);
    transformer.applyTemplates(input, serializer);
  }

  private void runQuery(Serializer serializer) throws Exception {
    serializer.setOutputProperty(Serializer.Property.OMIT_XML_DECLARATION, "yes");
    XQueryEvaluator evaluator = executable.load();
    if (input != null) evaluator.setContextItem(input);
    evaluator.run(serializer);
  }
}
