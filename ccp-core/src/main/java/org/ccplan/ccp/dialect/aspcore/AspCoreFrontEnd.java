package org.ccplan.ccp.dialect.aspcore;

import java.util.List;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.text.Location;

/** The dialect {@code aspcore}. */
public final class AspCoreFrontEnd implements FrontEnd {
  @Override
  public Lowered read(List<Source> sources, Context context) {
    CoreProgram program = new CoreProgram();
    for (Source source : sources) {
      CoreParser parser = new CoreParser(source, context, program, AspCoreFrontEnd::refuseTemplate);
      while (!parser.tokens().atEnd()) {
        parser.tokens().statement(parser::statement, ".");
      }
    }
    program.rules().replaceAll(new Bounds(program, context)::restrict);
    return CoreLowering.lower(program, false, new Output(context.budget()), context);
  }

  private static Atom refuseTemplate(CoreParser parser, String name, Location location) {
    throw parser
        .tokens()
        .error(location, name + "[...] is a template atom; those belong to the dialect dlpt");
  }
}
