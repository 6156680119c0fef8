package org.ccplan.ccp.dialect.dlpt;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.ccplan.ccp.dialect.FrontEnd;
import org.ccplan.ccp.dialect.aspcore.CoreProgram;
import org.ccplan.ccp.dialect.lowering.Dependencies;
import org.ccplan.ccp.dialect.lowering.Parts;
import org.ccplan.ccp.input.Limits;
import org.ccplan.ccp.input.Source;
import org.ccplan.ccp.syntax.Atom;
import org.ccplan.ccp.syntax.Literal;
import org.ccplan.ccp.syntax.Signature;
import org.ccplan.ccp.syntax.Statement;
import org.ccplan.ccp.text.Budget;
import org.ccplan.ccp.text.Location;
import org.jspecify.annotations.Nullable;

/** The templates that a program can call: its own, and those of the library that it leaves. */
final class Templates {
  private final FrontEnd.Context context;
  private final Calls calls;
  private final Map<String, Template> own = new LinkedHashMap<>();
  private final List<Template> library = new ArrayList<>();

  Templates(FrontEnd.Context context, Calls calls) {
    this.context = context;
    this.calls = calls;
  }

  void add(Template template) {
    if (own.putIfAbsent(template.name(), template) != null) {
      error(template.location(), "the template " + template.name() + " is defined twice; keep one");
    }
  }

  Collection<Template> own() {
    return own.values();
  }

  /** Returns the template that a call means, or null if there is none by its name. */
  @Nullable Template of(Calls.Call call) {
    Template found = own.get(call.template());
    if (found != null) {
      return found;
    }
    for (Template template : library()) {
      if (template.name().equals(call.template())
          && (found == null || template.formals().size() == call.actuals().size())) {
        found = template;
      }
    }
    return found;
  }

  private List<Template> library() {
    if (library.isEmpty()) {
      try (InputStream in = Templates.class.getResourceAsStream("library.dlpt")) {
        Limits limits = Limits.defaults();
        Source source = Source.read("library.dlpt", Objects.requireNonNull(in), limits);
        FrontEnd.Context plain =
            new FrontEnd.Context(Map.of(), new Budget(limits, () -> false), context.diagnostics());
        library.addAll(new TemplateParser(source, plain, new CoreProgram(), calls).parse(true));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return library;
  }

  /** Checks the definitions, and the calls in them and in the given rules. */
  void check(List<Statement.Rule> rules) {
    calls.in(rules).forEach(this::checkCall);
    Dependencies<String> graph = new Dependencies<>(context.budget());
    for (Template template : own()) {
      checkDefinition(template);
      for (Calls.Call call : calls.in(template.rules())) {
        checkCall(call);
        graph.add(template.name(), call.template());
      }
    }
    for (Template template : own()) {
      for (Calls.Call call : calls.in(template.rules())) {
        if (graph.onOneCycle(template.name(), call.template())) {
          String cycle = graph.cycle(template.name(), call.template(), name -> name);
          error(call.location(), "a template cannot be recursive: " + cycle + "; break the cycle");
        }
      }
    }
  }

  private void checkCall(Calls.Call call) {
    Template template = of(call);
    String name = call.template();
    if (template == null) {
      error(call.location(), "there is no template named " + name + "; define it with #template");
      return;
    }
    List<Signature> formals = template.formals();
    boolean fits = formals.size() == call.actuals().size() && template.arity() == call.outputs();
    StringJoiner header = new StringJoiner(",", name + "[", "](" + template.arity() + ")");
    for (int i = 0; i < formals.size(); i++) {
      fits = fits && call.actuals().get(i).count(Actual.PARAMETER) == formals.get(i).arity();
      header.add(formals.get(i).name() + "(" + formals.get(i).arity() + ")");
    }
    if (!fits) {
      error(
          call.location(),
          "this does not fit the template "
              + header
              + "; give each predicate as many * as its arity, and the output its arity in terms");
    }
  }

  private void checkDefinition(Template template) {
    Map<String, Integer> arities = new HashMap<>(Map.of(template.name(), template.arity()));
    Set<String> defined = new HashSet<>(Set.of(CoreProgram.INTEGERS));
    for (Signature formal : template.formals()) {
      defined.add(formal.name());
      if (arities.putIfAbsent(formal.name(), formal.arity()) != null) {
        error(template.location(), formal.name() + " stands twice in this header; rename one");
      }
    }
    for (Statement.Rule rule : template.rules()) {
      for (Atom atom : Parts.atoms(rule.head())) {
        defined.add(atom.name());
        checkUse(atom.signature(), arities, defined, rule.location());
      }
    }
    if (!defined.contains(template.name())) {
      error(
          template.location(), "no rule of this template has " + template.name() + " in its head");
    }
    for (Statement.Rule rule : template.rules()) {
      for (Literal literal : rule.body()) {
        for (Atom atom : Parts.atoms(literal)) {
          for (Signature used : predicatesOf(atom)) {
            checkUse(used, arities, defined, rule.location());
          }
        }
      }
    }
  }

  private List<Signature> predicatesOf(Atom atom) {
    Calls.Call call = calls.of(atom);
    if (call == null) {
      return List.of(atom.signature());
    }
    List<Signature> predicates = new ArrayList<>();
    for (Actual actual : call.actuals()) {
      if (actual.comparison() == null) {
        predicates.add(new Signature(actual.name(), actual.pattern().length()));
      }
    }
    return predicates;
  }

  private void checkUse(
      Signature used, Map<String, Integer> arities, Set<String> defined, Location rule) {
    context.budget().tick();
    String name = used.name();
    int declared = arities.getOrDefault(name, used.arity());
    if (declared != used.arity()) {
      error(
          rule.find(name),
          name + " has arity " + used.arity() + " here, but " + declared + " in the header");
    } else if (!defined.contains(name)) {
      context
          .diagnostics()
          .warning(
              rule.find(name),
              name + " is local to this template and has no rules; pass it as a parameter");
    }
  }

  private void error(Location location, String message) {
    context.diagnostics().error(location, message);
  }
}
