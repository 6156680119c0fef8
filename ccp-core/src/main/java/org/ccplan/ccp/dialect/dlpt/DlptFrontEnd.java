package org.ccplan.ccp.dialect.dlpt;

import java.util.List;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.aspcore.Bounds;
import org.ccplan.ccp.dialect.aspcore.CoreLowering;
import org.ccplan.ccp.dialect.aspcore.CoreProgram;
import org.ccplan.ccp.dialect.lowering.Output;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Statement;

/** The dialect {@code dlpt}. */
public final class DlptFrontEnd implements FrontEnd {
  @Override
  public Lowered read(List<Source> sources, Context context) {
    CoreProgram program = new CoreProgram();
    Calls calls = new Calls();
    Templates templates = new Templates(context, calls);
    for (Source source : sources) {
      new TemplateParser(source, context, program, calls).parse(false).forEach(templates::add);
    }
    templates.check(program.rules());
    context.diagnostics().throwIfErrors();
    Bounds bounds = new Bounds(program, context);
    program.rules().replaceAll(bounds::restrict);
    for (Template template : templates.own()) {
      template.rules().replaceAll(bounds::restrict);
    }
    Output output = new Output(context.budget());
    List<Statement.Rule> exploded =
        new Explode(templates, calls, output).run(program.rules(), bounds.boundsIntegers());
    boolean unfolded = exploded.size() > program.rules().size();
    boolean hiddenGuesses =
        unfolded
            && HiddenGuesses.mayExist(
                exploded, output.statements(), program.shows(), context.budget());
    program.rules().clear();
    program.rules().addAll(exploded);
    return CoreLowering.lower(program, hiddenGuesses, output, context);
  }
}
