package org.bikesim.optimizer.internal.paper;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.LinearModel.Constraint;
import org.bikesim.optimizer.solver.LinearModel.Term;
import org.bikesim.optimizer.solver.LinearModel.Variable;

/** Writes a model in the CPLEX LP format. Each row must be an equation or have one limit. */
final class LpFile {
  /** Some readers take no line above 255 characters. */
  private static final int TERMS_A_LINE = 4;

  private final List<Variable> variables;
  private final Writer out;

  private LpFile(LinearModel model, Writer out) {
    this.variables = model.variables();
    this.out = out;
  }

  static void write(LinearModel model, List<String> comments, Writer out) throws IOException {
    for (String comment : comments) {
      // Comments quote users' ids, which must not be able to end the line.
      String plain = comment.replaceAll("[^ -~]", "?");
      out.write("\\ " + plain.substring(0, Math.min(plain.length(), 200)) + "\n");
    }
    LpFile file = new LpFile(model, out);
    file.writeObjective();
    out.write("Subject To\n");
    for (Constraint row : model.constraints()) {
      file.writeRow(row);
    }
    file.writeDomains();
    out.write("End\n");
  }

  private void writeObjective() throws IOException {
    out.write("Maximize\n");
    writeSum(
        "c2",
        IntStream.range(0, variables.size())
            .filter(j -> variables.get(j).objective() != 0)
            .mapToObj(j -> new Term(j, variables.get(j).objective()))
            .toList());
    out.write("\n");
  }

  private void writeRow(Constraint row) throws IOException {
    writeSum(row.name(), row.terms());
    if (Double.isInfinite(row.upper())) {
      out.write(" >= " + number(row.lower()) + "\n");
    } else {
      out.write((row.lower() == row.upper() ? " = " : " <= ") + number(row.upper()) + "\n");
    }
  }

  private void writeSum(String name, List<Term> terms) throws IOException {
    out.write(" " + name + ":");
    int written = 0;
    for (Term term : terms.isEmpty() ? List.of(new Term(0, 0)) : terms) {
      double size = Math.abs(term.coefficient());
      out.write(written > 0 && written % TERMS_A_LINE == 0 ? "\n   " : " ");
      out.write(term.coefficient() < 0 ? "- " : "+ ");
      out.write((size == 1 ? "" : number(size) + " ") + variables.get(term.variable()).name());
      written++;
    }
  }

  private void writeDomains() throws IOException {
    out.write("Bounds\n");
    for (Variable variable : variables) {
      String lower = number(variable.lower());
      out.write(" " + lower + " <= " + variable.name() + " <= " + number(variable.upper()) + "\n");
    }
    if (variables.stream().anyMatch(Variable::integer)) {
      out.write("Generals\n");
    }
    for (Variable variable : variables) {
      if (variable.integer()) {
        out.write(" " + variable.name() + "\n");
      }
    }
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
